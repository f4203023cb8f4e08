package org.polypencil.systems.internal.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.Work;
import org.polypencil.systems.internal.equations.Exponents;
import org.polypencil.systems.internal.equations.MonomialTable;

/** The monomials that no leading monomial divides, which are a basis of the quotient ring, and their products. */
public final class StandardMonomials {
    private final MonomialTable table;
    private final int[] leads;
    private final int[] monomials;
    private final Map<Integer, Integer> places = new HashMap<>();

    /** Lists the finite staircase below some leading monomials. */
    StandardMonomials(MonomialTable table, int[] leads) {
        this.table = table;
        this.leads = leads;
        List<Integer> found = new ArrayList<>(List.of(0));
        BitSet seen = new BitSet();
        for (int k = 0; k < found.size(); k++) {
            for (int j = 0; j < table.unknowns(); j++) {
                int next = table.raised(found.get(k), j);
                if (!seen.get(next) && Arrays.stream(leads).noneMatch(lead -> table.divides(lead, next))) {
                    found.add(next);
                }
                seen.set(next);
            }
        }
        monomials = found.stream().sorted(table::compare).mapToInt(m -> m).toArray();
        for (int k = 0; k < monomials.length; k++) {
            places.put(monomials[k], k);
        }
    }

    /** Returns the size of the staircase below some exponents without listing it, or −1 if it is infinite. */
    public static BigInteger count(List<int[]> leads, int unknowns, Work budget) {
        if (leads.stream().anyMatch(lead -> Exponents.degree(lead) == 0)) {
            return BigInteger.ZERO;
        }
        return hasPurePowers(leads, unknowns) ? countSlices(leads, unknowns, budget) : BigInteger.valueOf(-1);
    }

    /** Returns whether each unknown stands alone in one of the monomials. */
    static boolean hasPurePowers(List<int[]> monomials, int unknowns) {
        return monomials.stream()
                        .filter(m -> Exponents.degree(m) > 0 && m[Exponents.firstUnknown(m)] == Exponents.degree(m))
                        .mapToInt(Exponents::firstUnknown)
                        .distinct()
                        .count()
                == unknowns;
    }

    /** Between two exponents that the last unknown has among the leads, all slices of the staircase are alike. */
    private static BigInteger countSlices(List<int[]> leads, int unknowns, Work budget) {
        if (unknowns == 0) {
            return leads.isEmpty() ? BigInteger.ONE : BigInteger.ZERO;
        }
        int last = unknowns - 1;
        budget.spend(500 + 50.0 * leads.size());
        int end = leads.stream()
                .filter(lead -> Exponents.firstUnknown(lead) < 0 || Exponents.firstUnknown(lead) >= last)
                .mapToInt(lead -> lead[last])
                .min()
                .orElseThrow();
        BigInteger count = BigInteger.ZERO;
        int from = 0;
        for (int to :
                leads.stream().mapToInt(lead -> lead[last]).distinct().sorted().toArray()) {
            if (to > from && to <= end) {
                int level = from;
                List<int[]> slice =
                        leads.stream().filter(lead -> lead[last] <= level).toList();
                count = count.add(countSlices(slice, last, budget).multiply(BigInteger.valueOf((long) to - from)));
                from = to;
            }
        }
        return count;
    }

    public MonomialTable table() {
        return table;
    }

    /** Returns the leading monomials of the reduced basis, descending and shared. */
    public int[] leads() {
        return leads;
    }

    public int size() {
        return monomials.length;
    }

    /** Returns a monomial of the basis; they ascend from 1. */
    public int monomial(int place) {
        return monomials[place];
    }

    /** Returns where a monomial stands in the basis, or −1. */
    public int place(int monomial) {
        return places.getOrDefault(monomial, -1);
    }

    /** Returns how many monomials of the basis have each degree, up to the highest. */
    public int[] degreeCounts() {
        int[] counts = new int[table.degree(monomials[size() - 1]) + 1];
        for (int monomial : monomials) {
            counts[table.degree(monomial)]++;
        }
        return counts;
    }

    /**
     * Returns for each unknown x the normal forms of x·b for all b of the basis, which are the rows of its
     * multiplication matrix. A product that is neither in the basis nor a leading monomial is some x times a smaller
     * such product, and so a combination of rows that are already known.
     */
    public <V> List<List<@Nullable V>> products(Forms<V> forms) {
        TreeMap<Integer, List<int[]>> uses = new TreeMap<>(table::compare);
        List<List<@Nullable V>> rows = new ArrayList<>();
        for (int j = 0; j < table.unknowns(); j++) {
            rows.add(new ArrayList<@Nullable V>(Collections.nCopies(size(), null)));
            for (int b = 0; b < size(); b++) {
                uses.computeIfAbsent(table.raised(monomials[b], j), unused -> new ArrayList<>())
                        .add(new int[] {j, b});
            }
        }
        Map<Integer, V> known = new HashMap<>();
        for (int k = 0; k < leads.length; k++) {
            known.put(leads[k], forms.ofLead(k));
        }
        uses.forEach((product, where) -> {
            Checkpoint.pass();
            V form = place(product) >= 0 ? forms.ofBasis(place(product)) : known.get(product);
            for (int j = 0; form == null; j++) {
                V smaller = table.exponents(product)[j] > 0 ? known.get(table.lowered(product, j)) : null;
                if (smaller != null) {
                    form = forms.combine(smaller, rows.get(j));
                    known.put(product, form);
                }
            }
            for (int[] use : where) {
                rows.get(use[0]).set(use[1], form);
            }
        });
        return rows;
    }

    /**
     * Makes normal forms, which are vectors over the basis.
     *
     * @param <V> the vectors
     */
    public interface Forms<V> {
        /** Returns a unit vector. */
        V ofBasis(int place);

        /** Returns the normal form of one of the leading monomials. */
        V ofLead(int index);

        /** Returns Σ weights[k]·rows[k]. A row is missing only where its weight is zero. */
        V combine(V weights, List<@Nullable V> rows);
    }
}
