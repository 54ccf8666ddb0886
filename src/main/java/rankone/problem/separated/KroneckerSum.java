package rankone.problem.separated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import rankone.linalg.LinearMap;
import rankone.linalg.Metric;

/**
 * An operator in N directions, 𝒜 = Σ_q c_q ⊗ₖ A_qk, where each direction k has its own size and metric.
 *
 * <p>Most A_qk are the mass of their direction, so the sum is kept as a chain of links from one direction to the next.
 * Summands share the state {@link #BEFORE} until their first other matrix, and {@link #AFTER} from their last. In
 * between, each has a state of its own. 𝒜 is the sum over all paths from BEFORE to AFTER. The Laplacian has only those
 * two states, so work along the chain is linear in N.
 */
public final class KroneckerSum {
    public static final int BEFORE = 0;
    public static final int AFTER = 1;

    /** One summand: its matrices by direction, and the mass in every direction that it does not name. */
    public record Summand(double coefficient, Map<Integer, LinearMap> matrices) {}

    /** Within one direction, coefficient · {@code maps(direction).get(map)} leads from one state to another. */
    public record Link(int from, int to, int map, double coefficient) {}

    private final List<Metric> metrics;
    private final List<List<LinearMap>> maps = new ArrayList<>();
    private final List<List<Link>> links = new ArrayList<>();
    private final int[] states;
    private final List<List<Link>> liveLinks;

    public KroneckerSum(List<Metric> metrics, List<Summand> summands) {
        this.metrics = List.copyOf(metrics);
        states = new int[metrics.size() + 1];
        Arrays.fill(states, 2);
        for (Metric metric : metrics) {
            maps.add(new ArrayList<>(List.of(metric.mass())));
            links.add(new ArrayList<>(List.of(new Link(BEFORE, BEFORE, 0, 1), new Link(AFTER, AFTER, 0, 1))));
        }
        summands.forEach(this::link);
        liveLinks = findLiveLinks();
    }

    private void link(Summand summand) {
        int first = summand.matrices.keySet().stream().min(Integer::compare).orElse(0);
        int last = summand.matrices.keySet().stream().max(Integer::compare).orElse(0);
        int from = BEFORE;
        for (int k = first; k <= last; k++) {
            LinearMap map = summand.matrices.getOrDefault(k, metrics.get(k).mass());
            if (!maps.get(k).contains(map)) {
                maps.get(k).add(map);
            }
            int to = k == last ? AFTER : states[k + 1]++;
            links.get(k).add(new Link(from, to, maps.get(k).indexOf(map), k == first ? summand.coefficient : 1));
            from = to;
        }
    }

    public List<Metric> metrics() {
        return metrics;
    }

    /** The different matrices of a direction, its mass first. */
    public List<LinearMap> maps(int direction) {
        return maps.get(direction);
    }

    public List<Link> links(int direction) {
        return links.get(direction);
    }

    /** The links of a direction that lie on a path from BEFORE to AFTER. The others add nothing to 𝒜. */
    public List<Link> liveLinks(int direction) {
        return liveLinks.get(direction);
    }

    private List<List<Link>> findLiveLinks() {
        List<List<Link>> live = new ArrayList<>();
        Set<Integer> reached = Set.of(BEFORE);
        for (List<Link> own : links) {
            Set<Integer> from = reached;
            live.add(own.stream().filter(link -> from.contains(link.from)).toList());
            reached = live.get(live.size() - 1).stream().map(Link::to).collect(Collectors.toSet());
        }
        reached = Set.of(AFTER);
        for (int k = live.size() - 1; k >= 0; k--) {
            Set<Integer> to = reached;
            live.set(
                    k, live.get(k).stream().filter(link -> to.contains(link.to)).toList());
            reached = live.get(k).stream().map(Link::from).collect(Collectors.toSet());
        }
        return live;
    }

    /** The number of states before a direction; for N, after the last. */
    public int states(int direction) {
        return states[direction];
    }

    /** Returns 𝒜(trial) : test. There is no division, so a zero overlap is harmless. */
    double couple(double[][] test, double[][] trial) {
        double[] sums = {1, 0};
        for (int k = 0; k < test.length; k++) {
            double[] forms = new double[maps.get(k).size()];
            for (int m = 0; m < forms.length; m++) {
                forms[m] = maps.get(k).get(m).form(test[k], trial[k]);
            }
            double[] next = new double[states[k + 1]];
            for (Link link : links.get(k)) {
                next[link.to] += link.coefficient * sums[link.from] * forms[link.map];
            }
            sums = next;
        }
        return sums[AFTER];
    }
}
