package org.sinterbench.core.text;

/** Keeps users' text from acting as anything but text in messages and in the files that we write. */
public final class PlainText {
    private static final int EXCERPT_LENGTH = 40;

    private PlainText() {}

    /** Replaces control characters and line separators by spaces. */
    public static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\u2028\\u2029\\uFFFE\\uFFFF]", " ");
    }

    /** Quotes the start of some input for an error message. */
    public static String excerpt(String text) {
        String shown = text.length() > EXCERPT_LENGTH ? text.substring(0, EXCERPT_LENGTH) + "..." : text;
        return '"' + oneLine(shown) + '"';
    }

    /**
     * Reduces text to ASCII letters, digits, spaces and {@code . _ - + =}, for G-code comments and file headers.
     * Controllers act on characters such as {@code ! ? ~} and on non-ASCII bytes even inside a comment.
     */
    public static String inert(String text) {
        String unaccented = java.text.Normalizer.normalize(text, java.text.Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "");
        return unaccented.replaceFirst(" \\((\\d+)\\)$", "-$1").replaceAll("[^A-Za-z0-9 ._+=-]", "_");
    }

    /** Escapes text for XML content or a quoted attribute. */
    public static String xml(String text) {
        return oneLine(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&apos;");
    }

    /** Quotes a CSV cell, so that a spreadsheet neither splits it nor takes it for a formula. */
    public static String csv(String text) {
        String line = oneLine(text);
        String guard = line.stripLeading().matches("[=+@-].*") ? "'" : "";
        return '"' + guard + line.replace("\"", "\"\"") + '"';
    }
}
