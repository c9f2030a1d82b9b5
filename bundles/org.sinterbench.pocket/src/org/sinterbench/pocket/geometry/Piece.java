package org.sinterbench.pocket.geometry;

/** A raw offset curve, and the stretch of it that is still in question. */
final class Piece {
    final Curve curve;
    double from;
    double to;

    /** The piece that carries on from this one's end, or null if the end dangles. */
    Piece next;

    Piece previous;

    /** Whether this piece and the next can meet nowhere but at their joint. */
    boolean meetsNextOnce;

    /** The first of the crossings on this piece, in order of place once they are all known. */
    Trimming.Crossing crossings;

    boolean walked;

    Piece(Curve curve) {
        this.curve = curve;
        from = -curve.reach;
        to = curve.reach;
    }

    boolean isAlive() {
        return from < to;
    }

    void join(Piece following, boolean once) {
        next = following;
        following.previous = this;
        meetsNextOnce = once;
    }

    Curve between(double start, double end) {
        return Curve.of(curve.point(start), curve.point(end), curve.bulgeBetween(start, end));
    }
}
