package org.polypencil.cli.internal.read.json;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** The wording that messages share. */
public final class Words {
    private static final int QUOTED_LENGTH = 60;

    private Words() {}

    /** Returns a constant's name for users: {@code divide-and-conquer} for {@code DIVIDE_AND_CONQUER}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the names of some constants. */
    public static List<String> ofAll(Enum<?>[] constants) {
        List<String> names = new ArrayList<>();
        for (Enum<?> constant : constants) {
            names.add(of(constant));
        }
        return names;
    }

    /** Returns "1 root" or "2 roots". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns a user's text in quotes, cut short if it is long. */
    public static String quoted(String text) {
        return "'" + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text) + "'";
    }

    /** Says that a word is not among the known ones, and lists those. */
    public static String unknown(String what, String word, Collection<String> known) {
        return "unknown " + what + " " + quoted(word) + " (expected one of: " + String.join(", ", known) + ")";
    }

    /** Returns the text with a space for each line break or other control character. */
    public static String oneLine(String text) {
        char[] characters = text.toCharArray();
        for (int k = 0; k < characters.length; k++) {
            if (Character.isISOControl(characters[k])) {
                characters[k] = ' ';
            }
        }
        return new String(characters);
    }
}
