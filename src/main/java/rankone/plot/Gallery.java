package rankone.plot;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A layer of small pictures side by side. They are laid out in pixels, so their plot has no axes.
 *
 * @param shared whether all have one colour scale
 * @param amplitudes whether the largest absolute value of each is written under it
 */
public record Gallery(List<Tile> tiles, boolean shared, boolean amplitudes) implements Layer {
    /** The height of a tile with its caption, over its width. */
    private static final double TALLNESS = 1.22;

    /**
     * One picture.
     *
     * @param sign what stands before it in a sum
     * @param map null for the dots that stand for pictures left out
     * @param stretch its width over its height
     */
    public record Tile(
            String sign,
            Layer.@Nullable Heatmap map,
            double stretch,
            String caption,
            ColourRole role,
            boolean selected) {}

    public Gallery(List<Tile> tiles, boolean shared) {
        this(tiles, shared, false);
    }

    Gallery withAmplitudes() {
        return new Gallery(tiles, shared, true);
    }

    /** Pictures with scales of their own can have one bar only in units of their amplitudes. */
    @Override
    public Optional<ColourScale> colourBar() {
        return Optional.ofNullable(shared || amplitudes ? tiles.get(0).map : null)
                .map(map -> shared ? map.colours() : map.colours().between(-1, 1));
    }

    /** Whether it is a sum, which needs room for its signs. */
    public boolean hasSigns() {
        return tiles.stream().anyMatch(tile -> !tile.sign.isEmpty());
    }

    /** The room of tile k, where all are as large as fits. */
    public Box box(int k, double width, double height) {
        double tallness = hasSigns() ? 1.02 : amplitudes ? TALLNESS * TALLNESS : TALLNESS;
        IntToDoubleFunction pitch = columns ->
                Math.min(width / Math.max(columns, 3), height / tallness / Math.ceil((double) tiles.size() / columns));
        int columns = IntStream.rangeClosed(1, tiles.size())
                .boxed()
                .reduce((a, b) -> pitch.applyAsDouble(b) > pitch.applyAsDouble(a) - 1e-6 ? b : a)
                .orElse(1);
        double side = pitch.applyAsDouble(columns);
        double rows = Math.ceil((double) tiles.size() / columns);
        return new Box(
                (width - columns * side) / 2 + k % columns * side,
                (height - rows * side * tallness) / 2 + Math.floorDiv(k, columns) * side * tallness,
                side,
                side * tallness);
    }

    public Spot spot(int k, List<String> names) {
        return new Spot(names, (plot, width, height) -> {
            Box room = box(k, width, height);
            // The sign before a picture is no part of it.
            return hasSigns()
                    ? new Box(room.x() + 0.19 * room.width(), room.y(), 0.85 * room.width(), 0.94 * room.height())
                    : room;
        });
    }

    /** The index of the tile under the pointer. */
    public Optional<Integer> at(Pointer pointer) {
        return IntStream.range(0, tiles.size())
                .boxed()
                .filter(k -> pointer.isIn(box(k, pointer.width(), pointer.height())))
                .findFirst();
    }

    @Override
    public Gallery recoloured(UnaryOperator<ColourScale> change) {
        return new Gallery(
                tiles.stream()
                        .map(tile -> new Tile(
                                tile.sign,
                                tile.map == null ? null : tile.map.recoloured(change),
                                tile.stretch,
                                tile.caption,
                                tile.role,
                                tile.selected))
                        .toList(),
                shared,
                amplitudes);
    }

    public Gallery unselected() {
        return new Gallery(
                tiles.stream()
                        .map(tile -> new Tile(tile.sign, tile.map, tile.stretch, tile.caption, tile.role, false))
                        .toList(),
                shared,
                amplitudes);
    }
}
