package org.sinterbench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;

class ListenersTest {
    @Test
    void aListenerWhoseOwnerHasJustGoneIsSkipped() {
        Shell owner = new Shell(Display.getCurrent());
        List<String> heard = new ArrayList<>();
        Listeners listeners = new Listeners();
        listeners.add(owner::dispose);
        listeners.add(owner, () -> heard.add("disposed"));
        listeners.add(() -> heard.add("last"));
        listeners.fire();
        assertEquals(List.of("last"), heard);
    }
}
