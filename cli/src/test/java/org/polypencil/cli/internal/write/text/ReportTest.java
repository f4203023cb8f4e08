package org.polypencil.cli.internal.write.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
    @Test
    void alignsNumbersOnTheirPoints() {
        Table table = new Table("x", "name");
        table.row("-10.5", "a");
        table.row("2.125", "bc");
        Report report = new Report();
        report.paragraph("Two:");
        report.table(table);

        assertThat(report).hasToString("Two:\n\n  x        name\n  -10.5    a\n    2.125  bc\n");
    }

    @ParameterizedTest
    @CsvSource({
        "0.30000000000000004, 0.3, 0.3",
        "-0.0, 0, 0",
        "1234.5, 1234.5, 1.2e3",
        "-1.26e-17, -1.26e-17, -1.3e-17",
        "1e300, 1e300, 1e300",
        "Infinity, infinite, infinite"
    })
    void roundsFigures(double value, String full, String rough) {
        assertThat(Figures.full(value)).isEqualTo(full);
        assertThat(Figures.rough(value)).isEqualTo(rough);
    }
}
