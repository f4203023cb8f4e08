package org.polypencil.cli.internal.read.forms;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.polypencil.cli.internal.read.json.JsonValue;

/** The words of an MPSolve file, each with its line. A {@code !} starts a comment. */
final class PolTokens {
    private static final Pattern GAP = Pattern.compile("(?:[\\s\\h]++|[!#%].*+)*+");
    private static final Pattern WORD = Pattern.compile("[^\\s\\h!]++");

    private final String text;
    private final String origin;
    private int position;
    private int line = 1;

    /** Takes text whose lines end in line feeds. */
    PolTokens(String text, String origin) {
        this.text = text;
        this.origin = origin;
    }

    boolean hasNext() {
        Matcher gap = matcher(GAP);
        int end = gap.lookingAt() ? gap.end() : position;
        for (; position < end; position++) {
            line += text.charAt(position) == '\n' ? 1 : 0;
        }
        return position < text.length();
    }

    boolean lookingAt(Pattern pattern) {
        return hasNext() && matcher(pattern).lookingAt();
    }

    /** Moves past a pattern, if it comes next. */
    @Nullable
    MatchResult take(Pattern pattern) {
        if (!hasNext()) {
            return null;
        }
        Matcher matcher = matcher(pattern);
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher;
    }

    /** Returns the next word, which must be there. */
    JsonValue next(String wanted) {
        MatchResult word = take(WORD);
        if (word == null) {
            throw placed("").invalid("expected " + wanted + " but found the end of the file");
        }
        return placed(word.group());
    }

    /** Returns a text at the present line. */
    JsonValue placed(String word) {
        return JsonValue.of(word, origin + ", line " + line);
    }

    private Matcher matcher(Pattern pattern) {
        return pattern.matcher(text).region(position, text.length());
    }
}
