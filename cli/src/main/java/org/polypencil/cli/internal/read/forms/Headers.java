package org.polypencil.cli.internal.read.forms;

import java.util.List;
import org.polypencil.cli.internal.read.table.Sheet;

/** What the headings of a table say when taken together. A title or a comment may have a word for each column too. */
final class Headers {
    private Headers() {}

    /** Returns a sheet under the header that its words make the likeliest. */
    static Sheet chosen(Sheet sheet) {
        if (areKnown(sheet.headings())) {
            return sheet;
        }
        boolean comments = sheet.headings().isEmpty();
        for (List<String> other : sheet.otherHeaders()) {
            if (areKnown(other) || !comments && startsWithNodes(other)) {
                return sheet.withHeadings(other);
            }
        }
        return sheet;
    }

    /** Returns whether the headings are those of samples, of powers beside coefficients, or of complex numbers. */
    static boolean nameAPolynomial(Sheet sheet) {
        List<Heading> headings = read(sheet.headings());
        boolean known = areKnown(sheet.headings());
        long nodes = headings.stream()
                .filter(heading -> heading.role() == Heading.Role.NODE && heading.part() != Heading.Part.IMAGINARY)
                .count();
        boolean complex = headings.stream().anyMatch(heading -> heading.part() == Heading.Part.IMAGINARY);
        boolean indexed = headings.size() == 2 && headings.get(0).role() == Heading.Role.INDEX;
        return headings.size() > 1 && known && (nodes == 1 || complex || indexed)
                || nodes == 1 && sheet.rows().size() > 1 && startsWithNodes(sheet.headings());
    }

    private static boolean areKnown(List<String> headings) {
        return !headings.isEmpty()
                && (read(headings).stream().noneMatch(heading -> heading.role() == Heading.Role.UNKNOWN)
                        || headings.size() > 1 && !Heading.powers(headings).isEmpty());
    }

    private static boolean startsWithNodes(List<String> headings) {
        return headings.size() > 1 && Heading.of(headings.get(0)).role() == Heading.Role.NODE;
    }

    private static List<Heading> read(List<String> headings) {
        return headings.stream().limit(Column.MOST).map(Heading::of).toList();
    }
}
