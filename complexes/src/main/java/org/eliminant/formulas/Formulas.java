package org.eliminant.formulas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eliminant.api.DegreeVector;
import org.eliminant.api.Limit;
import org.eliminant.api.Limits;
import org.eliminant.api.SystemType;
import org.eliminant.complexes.WeymanTerms;

/**
 * The resultant formulas of a type, mixed or not. Immutable.
 *
 * <p>Lists come smallest matrix first. Bézout numbers and the critical vector are those of {@link
 * SystemType}; {@link ClosedForm} gives vectors without a search.
 */
public final class Formulas {
  /** A formula, and its line once it is printed. */
  private static final int FORMULA_BYTES = 600;

  private final SystemType type;
  private final Limits limits;
  private final DegreeVector base;

  private Formulas(SystemType type, Limits limits) {
    limits.require(Limit.MATRIX_SIZE, type.dimension() + 1.0, "the number of polynomials");
    this.type = type;
    this.limits = limits;
    this.base = vector(k -> Degrees.base(type, k));
  }

  /** The formulas of a type. */
  public static Formulas of(SystemType type) {
    return of(type, Limits.defaults());
  }

  /** The formulas of a type, searched within these limits. */
  public static Formulas of(SystemType type, Limits limits) {
    return new Formulas(type, limits);
  }

  /**
   * The gcd d_k of the degrees in each group, or 1 where all are 0. It is the common degree of an
   * unmixed type and the base degree of a scaled one.
   */
  public DegreeVector baseDegree() {
    return base;
  }

  /** The defect vector, δ_k = l_k − ⌈l_k / d_k⌉, with the {@link #baseDegree}. */
  public DegreeVector defect() {
    return vector(k -> Degrees.defect(type, k));
  }

  /**
   * The sets P_k(m): the integers z with m_k / d_k &lt; z ≤ (m_k + l_k) / d_k, for the {@link
   * #baseDegree}. A subset whose degrees add up to z·d_k in group k contributes nothing.
   */
  public List<List<Long>> vanishingSets(DegreeVector m) {
    DegreeVector shifted = m.add(DegreeVector.of(type.dimensions()));
    List<List<Long>> sets = new ArrayList<>();
    for (int k = 0; k < m.size(); k++) {
      long first = Math.floorDiv(m.get(k), base.get(k)) + 1L;
      sets.add(
          LongStream.rangeClosed(first, Math.floorDiv(shifted.get(k), base.get(k)))
              .boxed()
              .toList());
    }
    return List.copyOf(sets);
  }

  /**
   * The box −l_k ≤ m_k &lt; Σ_i d_ik, which holds every determinantal vector of every type.
   *
   * <p>Outside it, group k gives each subset a cohomology of one and the same degree. The terms
   * then stand, up to a shift, where those of n + 1 forms on the other factors do. These have a
   * common root only in codimension l_k + 1 ≥ 2. But a square matrix whose entries vanish with the
   * forms is singular on a hypersurface, unless it is empty.
   */
  public Box searchBox() {
    DegreeVector sum = type.degreeSum();
    return new Box(vector(k -> -type.dimension(k)), vector(k -> sum.get(k) - 1));
  }

  /** Whether there is a determinantal formula. The empty matrix does not count as one. */
  public boolean exists() {
    // Weyman and Zelevinsky, "Determinantal formulas for multigraded resultants", Theorem 3.1.
    return Degrees.isUnmixed(type)
        ? Degrees.largestDefect(type) <= 2
        : determinantalCells().anyMatch(cell -> true);
  }

  /** Every determinantal formula. */
  public List<Formula> determinantal() {
    return list(determinantalCells(), cell -> true);
  }

  /** The determinantal formulas of one kind. */
  public List<Formula> determinantal(Kind kind) {
    CellSearch search = determinantalCells();
    WeymanTerms terms = terms();
    return list(search, cell -> Formula.of(terms.at(cell.low())).kind() == kind);
  }

  /** The first of {@link #determinantal()}. */
  public Optional<Formula> smallest() {
    return determinantal().stream().findFirst();
  }

  /**
   * Every vector with 0 ≤ m_k ≤ Σ_i d_ik − l_k whose map K_1 → K_0 is (g_i) ↦ Σ g_i f_i with K_−1 =
   * 0. Its maximal minors are multiples of the resultant. No such vector outside is minimal.
   */
  public List<Formula> rectangular() {
    return list(sylvesterCells(), cell -> true);
  }

  /**
   * The {@link #rectangular} vectors that lie above no other; the smallest matrix is among them.
   * For an unmixed type they are those of {@link ClosedForm#SYLVESTER}.
   */
  public List<Formula> minimalRectangular() {
    List<DegreeVector> minimal = new ArrayList<>();
    // A vector below another comes before it.
    sylvesterCells()
        .anyMatch(
            cell -> {
              if (minimal.stream().noneMatch(m -> isBelow(m, cell.low()))) {
                minimal.add(cell.low());
              }
              return false;
            });
    return minimal.stream().map(terms()::at).map(Formula::of).sorted(Formula.BY_SIZE).toList();
  }

  /** Every order of the groups, which are counted from 0. */
  public List<List<Integer>> orders() {
    return Degrees.orders(type.groupCount(), limits);
  }

  /**
   * A box of determinantal vectors for an order of the groups; it may be empty.
   *
   * <p>For scaled types this is the box of Emiris and Mantzaflaris, "Multihomogeneous resultant
   * formulae for systems with scaled support", and a formula exists just if some box is not empty.
   * With sums of the largest and the smallest degrees, the proof that it is determinantal holds for
   * mixed types too: below it K_−1 could appear, and above it K_2.
   */
  public Box box(List<Integer> order) {
    int[] tails = Degrees.tails(type, order);
    IntUnaryOperator before = k -> type.dimension() - tails[k];
    return new Box(
        vector(
            k ->
                Degrees.largest(type, k, before.applyAsInt(k) + type.dimension(k) - 1)
                    - type.dimension(k)),
        vector(k -> Degrees.smallest(type, k, before.applyAsInt(k) + 2) - 1));
  }

  private CellSearch determinantalCells() {
    return new CellSearch(
        type, searchBox(), (p, least, most) -> least <= p && p <= most + 1, limits);
  }

  private CellSearch sylvesterCells() {
    DegreeVector sum = type.degreeSum();
    Box box = new Box(vector(k -> 0), vector(k -> Math.max(0, sum.get(k) - type.dimension(k))));
    return new CellSearch(type, box, (p, least, most) -> least == 0 || p >= least + 2, limits);
  }

  private List<Formula> list(CellSearch search, Predicate<Box> wanted) {
    List<Box> cells = new ArrayList<>();
    double[] count = {0};
    search.anyMatch(
        cell -> {
          if (wanted.test(cell)) {
            cells.add(cell);
            count[0] += cell.volume().doubleValue();
            limits.require(
                Limit.MEMORY, count[0] * FORMULA_BYTES, "the memory for the formulas found so far");
          }
          return false;
        });
    WeymanTerms terms = terms();
    List<Formula> formulas = new ArrayList<>();
    cells.forEach(cell -> cell.forEach(m -> formulas.add(Formula.of(terms.at(m)))));
    formulas.sort(Formula.BY_SIZE);
    return Collections.unmodifiableList(formulas);
  }

  private WeymanTerms terms() {
    return WeymanTerms.of(type, vector(k -> 0), limits);
  }

  private static boolean isBelow(DegreeVector a, DegreeVector b) {
    for (int k = 0; k < a.size(); k++) {
      if (a.get(k) > b.get(k)) {
        return false;
      }
    }
    return true;
  }

  private DegreeVector vector(IntUnaryOperator entries) {
    return DegreeVector.of(IntStream.range(0, type.groupCount()).map(entries).toArray());
  }
}
