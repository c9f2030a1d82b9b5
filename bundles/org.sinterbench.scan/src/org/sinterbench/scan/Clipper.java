package org.sinterbench.scan;

import java.util.Arrays;
import org.sinterbench.core.array.DoubleList;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.slice.Region;

/**
 * Clips any polyline to a region. Immutable; make one for a region and use it for all its polylines. Edges are filed in
 * horizontal bands, so a short segment is compared with few of them.
 *
 * @since 1.0
 */
public final class Clipper {
    /** Widens each edge by this share, so that a segment through a vertex cannot slip between its two edges. */
    private static final double EDGE_OVERLAP = 1e-9;
    /** Crossings closer than this along a segment, in mm, are one. */
    private static final double MIN_PIECE = 1e-7;

    private final Region region;
    private final double bottom;
    private final double bandsPerMm;
    /** For each band, the x0, y0, x1, y1 of the edges that reach into it. */
    private final DoubleList[] bands;

    public Clipper(Region region) {
        this.region = region;
        DoubleList edges = new DoubleList();
        double rise = 0;
        for (int i = 0; i < region.loopCount(); i++) {
            double[] loop = region.loop(i);
            for (int a = loop.length - 2, b = 0; b < loop.length; a = b, b += 2) {
                edges.add(loop[a], loop[a + 1]);
                edges.add(loop[b], loop[b + 1]);
                rise += Math.abs(loop[b + 1] - loop[a + 1]);
            }
        }
        // A band is as high as the mean edge, so that each edge is filed about twice.
        Bounds bounds = region.bounds();
        bottom = bounds.minY();
        bandsPerMm = region.isEmpty() ? 0 : edges.size() / 4 / rise;
        bands = new DoubleList[region.isEmpty() ? 1 : 1 + (int) Math.min(edges.size(), bounds.sizeY() * bandsPerMm)];
        Arrays.setAll(bands, band -> new DoubleList());
        double[] all = edges.array();
        for (int e = 0; e < edges.size(); e += 4) {
            int last = band(Math.max(all[e + 1], all[e + 3]));
            for (int band = band(Math.min(all[e + 1], all[e + 3])); band <= last; band++) {
                bands[band].add(all[e], all[e + 1]);
                bands[band].add(all[e + 2], all[e + 3]);
            }
        }
    }

    private int band(double y) {
        return Math.max(0, Math.min(bands.length - 1, (int) ((y - bottom) * bandsPerMm)));
    }

    /** Answers as {@link Region#contains} does, but quickly. */
    public boolean contains(double x, double y) {
        DoubleList band = bands[band(y)];
        double[] edges = band.array();
        boolean inside = false;
        for (int e = 0; e < band.size(); e += 4) {
            if (edges[e + 1] > y != edges[e + 3] > y) {
                inside ^= x < edges[e] + (y - edges[e + 1]) / (edges[e + 3] - edges[e + 1]) * (edges[e + 2] - edges[e]);
            }
        }
        return inside;
    }

    /** Sends the pieces of a polyline, given as finite x, y pairs, that lie inside the region to a sink, in order. */
    public void clip(double[] points, ScanSink sink) {
        if (points.length % 2 != 0 || !Arrays.stream(points).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("a polyline is made of finite x, y pairs");
        }
        DoubleList piece = new DoubleList();
        DoubleList cuts = new DoubleList();
        for (int i = 2; i < points.length; i += 2) {
            double x = points[i - 2];
            double y = points[i - 1];
            double dx = points[i] - x;
            double dy = points[i + 1] - y;
            findCuts(x, y, dx, dy, cuts);
            double shortest = MIN_PIECE / Math.sqrt(dx * dx + dy * dy);
            double from = 0;
            for (int cut = 0; cut < cuts.size(); cut++) {
                double to = cuts.get(cut);
                if (to - from < shortest) {
                    continue;
                }
                if (contains(x + (from + to) / 2 * dx, y + (from + to) / 2 * dy)) {
                    if (piece.isEmpty()) {
                        piece.add(x + from * dx, y + from * dy);
                    }
                    piece.add(x + to * dx, y + to * dy);
                } else {
                    flush(piece, sink);
                }
                from = to;
            }
        }
        flush(piece, sink);
    }

    /** Says whether a segment lies inside without touching the boundary. */
    boolean covers(double x0, double y0, double x1, double y1) {
        if (!Double.isFinite(x0 + y0 + x1 + y1) || !contains(x0, y0) || !contains(x1, y1)) {
            return false;
        }
        DoubleList cuts = new DoubleList(2);
        findCuts(x0, y0, x1 - x0, y1 - y0, cuts);
        return cuts.size() == 1;
    }

    /** Lists the shares of a segment at which it meets an edge, ascending, and then 1. Some may repeat. */
    private void findCuts(double x, double y, double dx, double dy, DoubleList cuts) {
        cuts.truncate(0);
        int last = band(Math.max(y, y + dy));
        for (int band = band(Math.min(y, y + dy)); band <= last; band++) {
            double[] edges = bands[band].array();
            for (int e = 0, size = bands[band].size(); e < size; e += 4) {
                double startSide = dx * (edges[e + 1] - y) - dy * (edges[e] - x);
                double endSide = dx * (edges[e + 3] - y) - dy * (edges[e + 2] - x);
                double across = endSide - startSide;
                if (across != 0 && startSide * endSide <= EDGE_OVERLAP * across * across) {
                    double share =
                            ((edges[e] - x) * (edges[e + 3] - y) - (edges[e + 1] - y) * (edges[e + 2] - x)) / across;
                    if (share > 0 && share < 1) {
                        cuts.add(share);
                    }
                }
            }
        }
        Arrays.sort(cuts.array(), 0, cuts.size());
        cuts.add(1);
    }

    private void flush(DoubleList piece, ScanSink sink) {
        if (piece.isEmpty()) {
            return;
        }
        if (sink instanceof BlockCollector collector && collector.fills(region)) {
            collector.polylineInside(piece.toArray());
        } else {
            sink.polyline(piece.toArray());
        }
        piece.truncate(0);
    }
}
