package org.polypencil.cli.internal.read.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A text whose lines have been told apart, once for all readers: comments, the prose of a title, and the rest. What is
 * left out leaves its line empty, so that errors name the right line.
 */
public final class Lines {
    private static final int MOST_REMARKS = 100;

    /** A line such as "+ 3y" may be the rest of the one before, and would silently be an expression of its own. */
    private static final Pattern LOOSE_END = Pattern.compile("\\h*+(?:\\+|[-−]\\h)");

    private final String content;
    private final List<String> remarks = new ArrayList<>();
    private final int titleEnd;

    /** An expression or an equation, and the line on which it starts, from 1. */
    public record Statement(String text, int line) {
        /** Returns whether it starts as the rest of an expression would. */
        public boolean isLooseEnd() {
            return LOOSE_END.matcher(text).lookingAt();
        }
    }

    public Lines(String text) {
        StringBuilder kept = new StringBuilder();
        boolean begun = false;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String whole = lines.next();
            String line = Comments.strip(whole);
            begun = begun || !line.isBlank();
            if (!begun && !whole.isBlank() && remarks.size() < MOST_REMARKS) {
                remarks.add(whole.replaceFirst("^[\\s#%!/]++", ""));
            }
            kept.append(line).append('\n');
        }
        // Most large files have no comment, and then no second copy is kept.
        content = text.contentEquals(kept) ? text : kept.toString();
        titleEnd = Titles.end(content);
    }

    /** Returns the text without its comments. */
    public String content() {
        return content;
    }

    /** Returns the comments above the first line of content, where NumPy puts a header. */
    List<String> remarks() {
        return remarks;
    }

    public boolean hasTitle() {
        return !content.substring(0, titleEnd).isBlank();
    }

    /** Returns the text without its comments and its title. */
    public String body() {
        return content.substring(0, titleEnd).replaceAll("[^\\n]", "")
                + content.substring(titleEnd).stripTrailing();
    }

    /** Returns whether a line that is not empty is an expression that goes on in the next. */
    public static boolean endsInOperator(String line) {
        return "+-−*/^(".indexOf(line.charAt(line.length() - 1)) >= 0;
    }

    /** Returns the lines that are not blank, each joined to the next where {@code continues} says so. */
    public static List<Statement> statements(String text, Predicate<String> continues) {
        List<Statement> statements = new ArrayList<>();
        StringBuilder open = new StringBuilder();
        int first = 0;
        List<String> lines = text.stripTrailing().lines().toList();
        for (int k = 0; k < lines.size(); k++) {
            String line = lines.get(k).stripTrailing();
            first = open.isEmpty() ? k + 1 : first;
            open.append(open.isEmpty() || line.isEmpty() ? "" : " ").append(line);
            if (!line.isEmpty() && (k == lines.size() - 1 || !continues.test(line))) {
                statements.add(new Statement(open.toString(), first));
                open.setLength(0);
            }
        }
        return statements;
    }
}
