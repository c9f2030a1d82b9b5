package org.sinterbench.job.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sinterbench.core.text.Numbers;

/** Sums up a job's findings in one entry for each part and kind. Layers must be added in ascending order. */
public final class FindingLog {
    private static final int MOST_RANGES_NAMED = 12;

    private final Map<Key, Entry> entries = new LinkedHashMap<>();

    private record Key(int part, Finding.Kind kind) {}

    /** The findings of one kind in one part. */
    public static final class Entry {
        private final Finding first;
        private final BitSet layers = new BitSet();
        private long count;

        private Entry(Finding first) {
            this.first = first;
        }

        public Finding first() {
            return first;
        }

        /** Describes the first finding and names the layers of the others, counting layers from 1. */
        public String describe(List<String> partNames) {
            String more = count == 1
                    ? ""
                    : "; " + Numbers.grouped(count) + " such places in "
                            + (layers.cardinality() == 1 ? "that layer" : "layers " + ranges());
            return partNames.get(first.part()) + ", layer " + (first.layer() + 1) + ": " + first.text() + more + ".";
        }

        private String ranges() {
            List<String> ranges = new ArrayList<>();
            int from = layers.nextSetBit(0);
            while (from >= 0 && ranges.size() < MOST_RANGES_NAMED) {
                int to = layers.nextClearBit(from);
                ranges.add(to == from + 1 ? Integer.toString(to) : from + 1 + "-" + to);
                from = layers.nextSetBit(to);
            }
            return String.join(", ", ranges) + (from < 0 ? "" : " and others up to " + layers.length());
        }
    }

    public void add(List<Finding> findings) {
        for (Finding finding : findings) {
            Entry entry = entries.computeIfAbsent(new Key(finding.part(), finding.kind()), key -> new Entry(finding));
            entry.layers.set(finding.layer());
            entry.count++;
        }
    }

    public List<Entry> entries() {
        return List.copyOf(entries.values());
    }
}
