package rankone.render;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rankone.experiment.view.ColourMap;
import rankone.plot.ColourRole;

/** The colour maps, each as a table from its lowest value to its highest. */
final class ColourTables {
    static final int LEVELS = 255;

    /** Nine equally spaced colours of each of the public-domain maps of these names. */
    private static final Map<ColourMap, int[]> EVEN = Map.of(
            ColourMap.VIRIDIS,
                    through(0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725),
            ColourMap.MAGMA,
                    through(0x000004, 0x1d1147, 0x51127c, 0x832681, 0xb73779, 0xe75263, 0xfc8961, 0xfec488, 0xfcfdbf),
            ColourMap.CIVIDIS,
                    through(0x00224e, 0x1a386f, 0x434e6c, 0x61656f, 0x7d7c78, 0x9b9476, 0xbcae6c, 0xdec958, 0xfee838),
            ColourMap.GREY, through(0xfafafa, 0xb8b8b8, 0x7a7a7a, 0x414141, 0x111111));

    private static final List<int[]> DIVERGING = Stream.of(Theme.LIGHT, Theme.DARK)
            .map(theme -> through(
                    Stream.of(ColourRole.LOWEST, ColourRole.LOW, ColourRole.ZERO, ColourRole.HIGH, ColourRole.HIGHEST)
                            .mapToInt(theme::colour)
                            .toArray()))
            .toList();

    private ColourTables() {}

    private static int[] through(int... stops) {
        return IntStream.range(0, LEVELS)
                .map(level -> {
                    double place = (stops.length - 1.0) * level / (LEVELS - 1);
                    int stop = Math.min(stops.length - 2, (int) place);
                    return Palette.mix(stops[stop], stops[stop + 1], place - stop);
                })
                .toArray();
    }

    static int[] of(ColourMap map, Theme theme) {
        return EVEN.getOrDefault(map, DIVERGING.get(theme == Theme.DARK ? 1 : 0));
    }
}
