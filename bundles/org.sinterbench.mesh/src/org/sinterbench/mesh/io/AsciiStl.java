package org.sinterbench.mesh.io;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.mesh.Mesh;

/**
 * Reads ASCII STL as a stream of words, in any case and with any line breaks. Only vertices carry geometry, so normals
 * are not looked at and the words around a facet's vertices may be missing. A file may hold several solids.
 */
final class AsciiStl {
    private static final int FIRST_CAPACITY = 4096;
    private static final int LINES_PER_REPORT = 1 << 14;

    /** Ordered by how often they occur. */
    private enum Keyword {
        VERTEX,
        FACET,
        NORMAL,
        OUTER,
        LOOP,
        ENDLOOP,
        ENDFACET,
        SOLID,
        ENDSOLID,
        END,
        COLOR;

        private static final Keyword[] ALL = values();
    }

    private final LineReader lines;
    private final FileChannel channel;
    private final Progress progress;
    private final Welder welder = new Welder(FIRST_CAPACITY);
    private String line = "";
    private int wordStart;
    private int wordEnd;
    private int facetVertices;
    private boolean inFacet;
    private boolean inSolid;

    private AsciiStl(LineReader lines, FileChannel channel, Progress progress) {
        this.lines = lines;
        this.channel = channel;
        this.progress = progress;
    }

    static Mesh read(Path file, FileChannel channel, Warnings warnings, Progress progress) throws IOException {
        try (LineReader lines = LineReader.of(file, Channels.newInputStream(channel))) {
            return new AsciiStl(lines, channel, progress).read(warnings);
        }
    }

    private Mesh read(Warnings warnings) throws IOException {
        while (nextWord()) {
            Keyword keyword = keyword();
            if (keyword == null) {
                throw unexpectedWord();
            }
            accept(keyword);
        }
        if (inFacet && facetVertices < 3) {
            throw lines.error("the file ends in the middle of a facet");
        }
        if (inFacet) {
            // The last number may have lost digits.
            throw lines.error("the file ends before its last facet's \"endfacet\"");
        }
        if (inSolid && welder.triangleCount() > 0) {
            warnings.add(lines.file() + ": there is no \"endsolid\" at the end, so the file may be cut short.");
        }
        return welder.toMesh();
    }

    private void accept(Keyword keyword) throws IOException {
        switch (keyword) {
            case VERTEX -> addVertex();
            case FACET -> {
                endFacet();
                inFacet = true;
            }
            case ENDLOOP, ENDFACET -> endFacet();
            case SOLID, ENDSOLID -> {
                endFacet();
                inSolid = keyword == Keyword.SOLID;
                skipName();
            }
            case END -> acceptSplitEnd();
            case NORMAL, COLOR -> skipValues();
            default -> {
                // "outer loop" says nothing.
            }
        }
    }

    /** Some programs write "end loop", "end facet" and "end solid". */
    private void acceptSplitEnd() throws IOException {
        Keyword ended = nextWordOnLine() ? keyword() : null;
        if (ended != Keyword.LOOP && ended != Keyword.FACET && ended != Keyword.SOLID) {
            throw unexpectedWord();
        }
        accept(ended == Keyword.SOLID ? Keyword.ENDSOLID : Keyword.ENDFACET);
    }

    private void addVertex() throws IOException {
        if (facetVertices == 3) {
            throw lines.error("the facet has more than 3 vertices");
        }
        if (welder.triangleCount() == Welder.MAX_TRIANGLES) {
            throw lines.error(Welder.TOO_MANY);
        }
        inFacet = true;
        facetVertices++;
        long vertexLine = lines.lineNumber();
        welder.add(coordinate(vertexLine), coordinate(vertexLine), coordinate(vertexLine));
    }

    private float coordinate(long vertexLine) throws IOException {
        if (!nextWord()) {
            throw lines.error("the file ends in the middle of a vertex");
        }
        float value = (float) Numbers.parse(line, wordStart, wordEnd);
        if (Welder.inRange(value)) {
            return value;
        }
        if (keyword() != null) {
            throw InputException.at(lines.file(), "line " + vertexLine, "the vertex has fewer than 3 coordinates");
        }
        throw lines.error("the coordinate " + quotedWord() + " is not " + Welder.COORDINATE_RANGE);
    }

    private void endFacet() {
        if (inFacet && facetVertices < 3) {
            throw lines.error("the facet has " + (facetVertices == 1 ? "1 vertex" : facetVertices + " vertices")
                    + " instead of 3");
        }
        inFacet = false;
        facetVertices = 0;
    }

    /** Skips the rest of the line, unless the facets follow on it. A name may well hold the word "facet". */
    private void skipName() {
        while (nextWordOnLine()) {
            int start = wordStart;
            if (keyword() == Keyword.FACET && nextWordOnLine() && keyword() == Keyword.NORMAL) {
                wordEnd = start;
                return;
            }
        }
    }

    /** Skips to the next keyword, since normals come as "NaN", "-1.#IND" and worse. */
    private void skipValues() throws IOException {
        while (nextWord()) {
            if (keyword() != null) {
                wordEnd = wordStart;
                return;
            }
        }
    }

    private InputException unexpectedWord() {
        return lines.error(
                inSolid || inFacet || welder.triangleCount() > 0
                        ? "expected a word such as \"facet\", \"vertex\" or \"endsolid\", but found " + quotedWord()
                        : "this is not an STL file: expected \"solid\", but found " + quotedWord());
    }

    private String quotedWord() {
        return PlainText.excerpt(line.substring(wordStart, wordEnd));
    }

    /** Returns null if the current word is no keyword. */
    private Keyword keyword() {
        int length = wordEnd - wordStart;
        if (line.charAt(wordStart) >= 'A') {
            for (Keyword keyword : Keyword.ALL) {
                if (keyword.name().length() == length
                        && line.regionMatches(true, wordStart, keyword.name(), 0, length)) {
                    return keyword;
                }
            }
        }
        return null;
    }

    private boolean nextWord() throws IOException {
        while (!nextWordOnLine()) {
            if (lines.lineNumber() % LINES_PER_REPORT == 0) {
                progress.checkCancelled();
                progress.report(MeshFiles.STAGE, channel.position(), channel.size());
            }
            String next = lines.next();
            if (next == null) {
                return false;
            }
            line = next;
            wordEnd = 0;
        }
        return true;
    }

    /** Control characters count as space, and a word that starts with # or // starts a comment. */
    private boolean nextWordOnLine() {
        int at = wordEnd;
        while (at < line.length() && line.charAt(at) <= ' ') {
            at++;
        }
        if (at == line.length() || line.charAt(at) == '#' || line.startsWith("//", at)) {
            return false;
        }
        wordStart = at;
        while (at < line.length() && line.charAt(at) > ' ') {
            at++;
        }
        wordEnd = at;
        return true;
    }
}
