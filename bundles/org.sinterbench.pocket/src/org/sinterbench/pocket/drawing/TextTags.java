package org.sinterbench.pocket.drawing;

import java.nio.charset.Charset;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;

/** The pairs of an ASCII DXF file, a line for the code and a line for the value. */
final class TextTags implements Tags {
    private static final int COMMENT = 999;
    private static final int HIGHEST_CODE = 9999;

    private final LineReader lines;
    private String value = "";

    TextTags(LineReader lines) {
        this.lines = lines;
    }

    @Override
    public int next() {
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (line.isBlank()) {
                continue;
            }
            double code = Numbers.parse(line);
            if (code != Math.rint(code) || Math.abs(code) > HIGHEST_CODE) {
                throw lines.error("expected a DXF group code, not " + PlainText.excerpt(line.strip()));
            }
            value = lines.next();
            // A name or a number is never empty, so this is an empty row.
            while (value != null && value.isBlank() && (code == 0 || code >= 10 && code < 100)) {
                value = lines.next();
            }
            if (value != null && code != COMMENT) {
                return (int) code;
            }
        }
        return END;
    }

    @Override
    public String text() {
        return value.strip();
    }

    @Override
    public double number() {
        double number = Numbers.parse(value);
        if (Double.isNaN(number)) {
            throw lines.error("expected a number, not " + PlainText.excerpt(text()));
        }
        return number;
    }

    @Override
    public String place() {
        return "line " + lines.lineNumber();
    }

    @Override
    public void useCodePage(Charset charset) {
        lines.useCodePage(charset);
    }

    @Override
    public void close() {
        lines.close();
    }
}
