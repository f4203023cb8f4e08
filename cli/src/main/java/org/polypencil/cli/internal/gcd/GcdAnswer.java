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
import org.polypencil.cli.internal.text.Figures;
import org.polypencil.cli.internal.text.Report;
import org.polypencil.cli.internal.text.Table;
import org.polypencil.core.Note;
import org.polypencil.gcd.ApproximateGcd;
import org.polypencil.gcd.CommonRoot;

/** An approximate GCD, with the question that it answers. */
record GcdAnswer(List<Polynomial> inputs, Question question, ApproximateGcd gcd) implements Answer {
    @Override
    public void write(JsonObject response) {
        response.put("degree", gcd.degree())
                .put("gcd", PolynomialJson.write(gcd.divisor()))
                .put(
                        "cofactors",
                        gcd.cofactors().stream().map(PolynomialJson::write).toList())
                .put("nearby", gcd.nearby().stream().map(PolynomialJson::write).toList())
                .put("distances", gcd.distances())
                .put("roots", rootsAsJson(gcd))
                .put("condition", gcd.condition().orElse(Double.NaN));
    }

    static List<JsonObject> rootsAsJson(ApproximateGcd gcd) {
        return gcd.roots().stream()
                .map(root -> JsonObject.of(root.value()).put("multiplicity", root.multiplicity()))
                .toList();
    }

    static Table rootsAsTable(ApproximateGcd gcd) {
        Table roots = new Table("real part", "imaginary part", "multiplicity");
        for (CommonRoot root : gcd.roots()) {
            roots.row(
                    Figures.full(root.value().getReal()),
                    Figures.full(root.value().getImaginary()),
                    Integer.toString(root.multiplicity()));
        }
        return roots;
    }

    @Override
    public CsvTable table() {
        return new CsvTable()
                .beside("gcd", PolynomialCsv.write(gcd.divisor()))
                .fields(fields(), "degree", "roots", "distances", "condition");
    }

    @Override
    public void describe(Report report) {
        PolynomialText.echo(report, inputs);
        if (gcd.degree() == 0) {
            report.paragraph("The GCD has degree 0. " + question.nothingCommon());
            return;
        }
        report.lines(PolynomialText.lines("GCD of degree " + gcd.degree(), gcd.divisor()));
        report.paragraph(
                question.isByRoots()
                        ? "Its roots, paired within " + Figures.full(question.figure()) + ":"
                        : "Its roots:");
        report.table(rootsAsTable(gcd));
        Table distances = new Table("input", "basis", "grade", "relative distance");
        for (int k = 0; k < inputs.size(); k++) {
            report.lines(
                    PolynomialText.lines("Cofactor " + (k + 1), gcd.cofactors().get(k)));
            distances.row(
                    Integer.toString(k + 1),
                    inputs.get(k).basis().name(),
                    Integer.toString(inputs.get(k).grade()),
                    Figures.rough(gcd.distances().get(k)));
        }
        report.paragraph("From each input to the GCD times its cofactor:");
        report.table(distances);
        report.paragraph(question.trust(gcd));
    }

    @Override
    public List<Note> notes() {
        return gcd.notes();
    }

    @Override
    public Figure figure() {
        return RootsFigure.of(
                "Approximate GCD of degree " + gcd.degree(), inputs, k -> "roots of input " + (k + 1), question, gcd);
    }
}
