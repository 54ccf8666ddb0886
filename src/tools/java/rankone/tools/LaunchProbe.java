package rankone.tools;

import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import javafx.collections.ListChangeListener;
import javafx.scene.Scene;
import javafx.stage.Window;
import rankone.chart.PlotView;
import rankone.cli.Main;

/**
 * Launches the program, and prints the seconds from the given time, in milliseconds since 1970, to the first solved
 * plot.
 */
public final class LaunchProbe {
    private LaunchProbe() {}

    public static void main(String[] args) {
        CompletableFuture<DrivenWindow.Frame> painted = new CompletableFuture<>();
        new Thread(() -> {
                    painted.join();
                    System.out.printf(
                            Locale.ROOT, "%.2f%n", (System.currentTimeMillis() - Long.parseLong(args[0])) / 1000.0);
                    System.exit(0);
                })
                .start();
        Window.getWindows().addListener((ListChangeListener<Window>) change -> {
            Scene scene = change.getList().get(0).getScene();
            DrivenWindow.whenPainted(
                    scene,
                    () -> scene.lookup(".plot") instanceof PlotView view
                            && !view.plot().isEmpty(),
                    painted);
        });
        Main.main(new String[0]);
    }
}
