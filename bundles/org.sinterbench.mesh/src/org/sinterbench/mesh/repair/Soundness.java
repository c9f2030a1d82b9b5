package org.sinterbench.mesh.repair;

import org.sinterbench.mesh.Mesh;

/** A test of a mesh that needs no table of edges, and so takes a fraction of a check's time. */
final class Soundness {
    private Soundness() {}

    /**
     * Whether every edge is run as often one way as the other, and each connected piece has a positive volume. The
     * first is judged by a 64-bit sum in which opposite sides cancel. A mesh with a cavity fails, though it may be
     * sound.
     */
    static boolean enclosesSolids(Mesh mesh) {
        int[] corners = mesh.corners();
        int[] pieces = new int[mesh.vertexCount()];
        for (int vertex = 0; vertex < pieces.length; vertex++) {
            pieces[vertex] = vertex;
        }
        double[] volumes = new double[pieces.length];
        double x = mesh.bounds().centerX();
        double y = mesh.bounds().centerY();
        double z = mesh.bounds().centerZ();
        long balance = 0;
        for (int side = 0; side < corners.length; side += 3) {
            int a = corners[side];
            int b = corners[side + 1];
            int c = corners[side + 2];
            balance += signedHash(a, b) + signedHash(b, c) + signedHash(c, a);
            int piece = join(pieces, volumes, join(pieces, volumes, root(pieces, a), b), c);
            volumes[piece] += mesh.coneVolume(side / 3, x, y, z);
        }
        boolean any = false;
        for (double volume : volumes) {
            if (volume < 0) {
                return false;
            }
            any |= volume > 0;
        }
        return any && balance == 0;
    }

    private static long signedHash(int from, int to) {
        long hash = Draft.undirectedKey(from, to);
        return (hash ^ hash >>> Integer.SIZE) * 0xD6E8FEB86659FD93L * (to - from);
    }

    private static int join(int[] pieces, double[] volumes, int piece, int vertex) {
        int other = root(pieces, vertex);
        if (other == piece) {
            return piece;
        }
        int kept = Math.min(piece, other);
        int merged = Math.max(piece, other);
        pieces[merged] = kept;
        volumes[kept] += volumes[merged];
        volumes[merged] = 0;
        return kept;
    }

    private static int root(int[] pieces, int vertex) {
        int at = vertex;
        while (pieces[at] != at) {
            pieces[at] = pieces[pieces[at]];
            at = pieces[at];
        }
        return at;
    }
}
