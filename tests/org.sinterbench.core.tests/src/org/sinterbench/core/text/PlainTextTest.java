package org.sinterbench.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class PlainTextTest {
    @Test
    void usersTextStaysText() {
        assertEquals("Stuck___M3 S1__", PlainText.inert("St\u00FCck)!\nM3 S1;*"));
        assertEquals("\"'=HYPERLINK(\"\"x\"\")\"", PlainText.csv("=HYPERLINK(\"x\")"));
        assertEquals("&lt;a b=&quot;&amp;&quot;&gt; ", PlainText.xml("<a b=\"&\">\0"));
    }
}
