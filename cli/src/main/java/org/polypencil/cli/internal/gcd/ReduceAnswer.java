package org.polypencil.cli.internal.gcd;

import java.util.List;
import org.polypencil.bases.Polynomial;
import org.polypencil.cli.internal.command.Answer;
import org.polypencil.cli.internal.json.JsonObject;
import org.polypencil.cli.internal.plot.Figure;
import org.polypencil.cli.internal.polynomial.PolynomialCsv;
import org.polypencil.cli.internal.polynomial.PolynomialJson;
import org.polypencil.cli.internal.polynomial.PolynomialText;
import org.polypencil.cli.internal.table.CsvTable;
import org.polypencil.cli.internal.text.Report;
import org.polypencil.core.Note;
import org.polypencil.gcd.ApproximateGcd;
import org.polypencil.gcd.ReducedFraction;

/** A reduced fraction, with the numerator, the denominator and the question that it came from. */
record ReduceAnswer(List<Polynomial> inputs, Question question, ReducedFraction fraction) implements Answer {
    @Override
    public void write(JsonObject response) {
        ApproximateGcd gcd = fraction.cancelled();
        response.put("numerator", PolynomialJson.write(fraction.numerator()))
                .put("denominator", PolynomialJson.write(fraction.denominator()))
                .put("degree", gcd.degree())
                .put("gcd", PolynomialJson.write(gcd.divisor()))
                .put("cancelled", GcdAnswer.rootsAsJson(gcd))
                .put("distances", gcd.distances())
                .put("condition", gcd.condition().orElse(Double.NaN));
    }

    @Override
    public CsvTable table() {
        return new CsvTable()
                .beside("numerator", PolynomialCsv.write(fraction.numerator()))
                .beside("denominator", PolynomialCsv.write(fraction.denominator()))
                .fields(fields(), "degree", "cancelled", "distances", "condition");
    }

    @Override
    public void describe(Report report) {
        ApproximateGcd gcd = fraction.cancelled();
        report.lines(PolynomialText.lines("Numerator", inputs.get(0)));
        report.lines(PolynomialText.lines("Denominator", inputs.get(1)));
        report.lines(PolynomialText.lines("Reduced numerator", fraction.numerator()));
        report.lines(PolynomialText.lines("Reduced denominator", fraction.denominator()));
        if (gcd.degree() == 0) {
            report.paragraph("Nothing cancels. " + question.nothingCommon());
            return;
        }
        report.paragraph("The roots of the GCD of degree " + gcd.degree() + " that was cancelled:");
        report.table(GcdAnswer.rootsAsTable(gcd));
        report.paragraph(question.trust(gcd));
    }

    @Override
    public List<Note> notes() {
        return fraction.cancelled().notes();
    }

    @Override
    public Figure figure() {
        return RootsFigure.of(
                "Cancelled poles and zeros", inputs, k -> k == 0 ? "zeros" : "poles", question, fraction.cancelled());
    }
}
