package org.sinterbench.machine;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.machine.backend.ControllerListener;

/** The console and the picture of the present layer, written by the machine's thread and read by any other. */
public final class Monitor {
    private static final int CONSOLE_LINES = 500;

    /**
     * A layer in the scanner's frame, with four numbers for each mark.
     *
     * @param planned the same array for as long as the layer lasts
     */
    public record Picture(float[] planned, float[] marked) {}

    private final Deque<String> console = new ArrayDeque<>();
    private final FloatList marked = new FloatList();
    private float[] planned = {};
    private long lineCount;
    private long pictureChanges;

    /** The latest lines, each after "&gt; " if it was sent or "&lt; " if it was received. */
    public synchronized List<String> console() {
        return List.copyOf(console);
    }

    /** Grows with each line of the console. */
    public synchronized long consoleVersion() {
        return lineCount;
    }

    public synchronized Picture picture() {
        return new Picture(planned, marked.toArray());
    }

    /** Grows with each change of the picture. */
    public synchronized long pictureVersion() {
        return pictureChanges;
    }

    synchronized void beginLayer(LayerPath path) {
        planned = Arrays.copyOf(path.coordinates(), 4 * path.count());
        marked.truncate(0);
        pictureChanges++;
    }

    synchronized void print(String line) {
        if (console.size() == CONSOLE_LINES) {
            console.removeFirst();
        }
        console.add(PlainText.oneLine(line));
        lineCount++;
    }

    ControllerListener listener() {
        return new ControllerListener() {
            @Override
            public void sent(String line) {
                print("> " + line);
            }

            @Override
            public void received(String line) {
                print("< " + line);
            }

            @Override
            public void marked(double fromX, double fromY, double toX, double toY) {
                synchronized (Monitor.this) {
                    marked.add((float) fromX, (float) fromY);
                    marked.add((float) toX, (float) toY);
                    pictureChanges++;
                }
            }
        };
    }
}
