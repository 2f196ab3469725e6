package org.cimbra.application.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.datatransfer.StringSelection;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JTextArea;
import javax.swing.RootPaneContainer;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.core.GenericTypeMatcher;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.core.Robot;
import org.assertj.swing.data.TableCell;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.exception.ComponentLookupException;
import org.assertj.swing.finder.JFileChooserFinder;
import org.assertj.swing.finder.WindowFinder;
import org.assertj.swing.fixture.DialogFixture;
import org.assertj.swing.fixture.FrameFixture;
import org.assertj.swing.fixture.JFileChooserFixture;
import org.assertj.swing.fixture.JTableFixture;
import org.netbeans.junit.NbModuleSuite;
import org.openide.util.Lookup;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** The running workbench, driven with the real mouse and keyboard. Tests see only what is on screen and on disk. */
final class Desk implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("cimbra.root"));

    final Robot robot = BasicRobot.robotWithCurrentAwtHierarchy();
    final FrameFixture frame =
            new FrameFixture(robot, onScreen(() -> WindowManager.getDefault().getMainWindow()));

    Desk() {
        robot.settings().delayBetweenEvents(15);
    }

    /** Starts the workbench around a test class. */
    static junit.framework.Test suite(Class<? extends junit.framework.TestCase> tests, Locale language) {
        Locale.setDefault(language);
        return NbModuleSuite.createConfiguration(tests)
                .gui(true)
                .clusters(".*")
                .enableModules(".*")
                .honorAutoloadEager(true)
                .parentClassLoader(new AssertJOnly())
                .enableClasspathModules(false)
                .failOnException(Level.WARNING)
                .suite();
    }

    /** Lets the tests see AssertJ inside the platform, while Cimbra's modules load as they do for a user. */
    private static final class AssertJOnly extends ClassLoader {
        AssertJOnly() {
            super(ClassLoader.getPlatformClassLoader());
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            return name.startsWith("org.assertj.")
                    ? Desk.class.getClassLoader().loadClass(name)
                    : super.findClass(name);
        }
    }

    static <T> T onScreen(Callable<T> query) {
        return GuiActionRunner.execute(query);
    }

    void show(String windowId) {
        GuiActionRunner.execute(() -> {
            TopComponent window = WindowManager.getDefault().findTopComponent(windowId);
            window.open();
            window.requestActive();
        });
        robot.waitForIdle();
    }

    /** Waits for the background analysis to bring the screen to a state. */
    void await(Runnable assertion) throws InterruptedException {
        for (int tries = 0; ; tries++) {
            try {
                assertion.run();
                return;
            } catch (AssertionError | ComponentLookupException notYet) {
                if (tries == 300) {
                    screenshot("failure");
                    throw notYet;
                }
                Thread.sleep(100);
            }
        }
    }

    /** Types without the clipboard; the text must be plain ASCII. */
    void type(String field, String text) throws InterruptedException {
        settle();
        frame.textBox(field).focus().selectAll();
        robot.enterText(text);
        robot.pressAndReleaseKey(KeyEvent.VK_ENTER);
    }

    void choose(String list, String itemPattern) throws InterruptedException {
        settle();
        frame.comboBox(list).selectItem(Pattern.compile(itemPattern));
    }

    /** Waits until no window is out of date, since new results move the form's fields. */
    void settle() throws InterruptedException {
        robot.waitForIdle();
        await(() -> assertThat(robot.finder()
                        .findAll(component ->
                                component != null && "stale".equals(component.getName()) && component.isShowing()))
                .isEmpty());
        robot.waitForIdle();
    }

    void shortcut(int key) {
        robot.pressAndReleaseKey(
                key,
                Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx() == InputEvent.META_DOWN_MASK
                        ? ActionEvent.META_MASK
                        : ActionEvent.CTRL_MASK);
    }

    void chooseFile(Path file) {
        JFileChooserFixture chooser =
                JFileChooserFinder.findFileChooser().withTimeout(30_000).using(robot);
        chooser.fileNameTextBox().setText(file.toString());
        chooser.approve();
    }

    /** The text of a DOCX. */
    static String wordsOf(Path docx) throws IOException {
        try (ZipFile zip = new ZipFile(docx.toFile())) {
            return new String(
                            zip.getInputStream(zip.getEntry("word/document.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8)
                    .replaceAll("<[^>]*>", "");
        }
    }

    /** The largest value along one axis of each line of a chart, by its label. The chart library lives in its own module. */
    Map<String, Double> peaks(String chart, String axis) {
        Object panel = frame.panel(chart).target();
        return onScreen(() -> {
            Object data = call(call(call(panel, "getChart"), "getXYPlot"), "getDataset");
            Map<String, Double> peaks = new LinkedHashMap<>();
            for (Object series : (List<?>) call(data, "getSeries")) {
                peaks.put(call(series, "getKey").toString(), (Double) call(series, "getMax" + axis));
            }
            return peaks;
        });
    }

    private static Object call(Object target, String method) throws ReflectiveOperationException {
        return target.getClass().getMethod(method).invoke(target);
    }

    /** What a named component paints, to tell whether it changes. */
    int picture(String name) {
        Component component = robot.finder().findByName(name, true);
        return onScreen(() ->
                Arrays.hashCode(((DataBufferInt) painted(component).getRaster().getDataBuffer()).getData()));
    }

    /** Leaves a picture under {@code target/screenshots} for people to look at. */
    void screenshot(String name) {
        save(frame.target(), name);
    }

    /** A picture of the screen itself, which shows the open menus too. */
    void screenshotWithMenus(String name) throws AWTException, IOException {
        robot.waitForIdle();
        Path folder = Files.createDirectories(ROOT.resolve("application/target/screenshots"));
        ImageIO.write(
                new java.awt.Robot().createScreenCapture(onScreen(frame.target()::getBounds)),
                "png",
                folder.resolve(name + ".png").toFile());
    }

    private static void save(Window window, String name) {
        try {
            Path folder = Files.createDirectories(ROOT.resolve("application/target/screenshots"));
            ImageIO.write(
                    onScreen(() -> painted(((RootPaneContainer) window).getRootPane())),
                    "png",
                    folder.resolve(name + ".png").toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static BufferedImage painted(Component component) {
        BufferedImage image =
                new BufferedImage(component.getWidth(), component.getHeight(), BufferedImage.TYPE_INT_RGB);
        component.paint(image.getGraphics());
        return image;
    }

    /** Drops the project and any dialog, so that a failed test is not left waiting at "save the changes?". */
    @Override
    public void close() {
        robot.cleanUpWithoutDisposingWindows();
        onScreen(() -> {
            Stream.of(Window.getWindows()).filter(Dialog.class::isInstance).forEach(Window::dispose);
            Class<?> workbench =
                    Lookup.getDefault().lookup(ClassLoader.class).loadClass("org.cimbra.workbench.Workbench");
            return call(workbench.getMethod("session").invoke(null), "close");
        });
    }

    void click(String table, int row, int column) throws InterruptedException {
        settle();
        frame.table(table).cell(TableCell.row(row).column(column)).click();
    }

    /** Types over a cell. */
    void enter(String table, int row, int column, String text) throws InterruptedException {
        click(table, row, column);
        robot.pressAndReleaseKey(KeyEvent.VK_F2);
        robot.enterText(text);
        robot.pressAndReleaseKey(KeyEvent.VK_ENTER);
        settle();
    }

    void paste(String table, String text) throws InterruptedException {
        settle();
        Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
        frame.table(table).focus();
        shortcut(KeyEvent.VK_V);
    }

    /** Fills a dialog in, by the keys of its fields, and accepts it. */
    void answer(String... keysAndAnswers) throws InterruptedException {
        DialogFixture dialog = WindowFinder.findDialog(new GenericTypeMatcher<JDialog>(JDialog.class) {
                    @Override
                    protected boolean isMatching(JDialog candidate) {
                        return candidate.isShowing();
                    }
                })
                .withTimeout(30_000)
                .using(robot);
        for (int i = 0; i < keysAndAnswers.length; i += 2) {
            String name = "ask-" + keysAndAnswers[i];
            if (robot.finder().findByName(dialog.target(), name) instanceof JComboBox) {
                dialog.comboBox(name).selectItem(Pattern.compile(keysAndAnswers[i + 1]));
            } else {
                dialog.textBox(name).focus().selectAll();
                robot.enterText(keysAndAnswers[i + 1]);
            }
        }
        save(
                dialog.target(),
                "dialog-" + (keysAndAnswers.length == 0 ? "" : keysAndAnswers[0]) + "-"
                        + Locale.getDefault().getLanguage());
        dialog.button("accept").click();
        await(() -> assertThat(dialog.target().isShowing()).isFalse());
    }

    /** Waits for a message, and closes it. */
    void dismiss() throws InterruptedException {
        press(JButton::isDefaultButton);
    }

    /** Waits for a button with this text, and presses it. */
    void press(String text) throws InterruptedException {
        press(button -> text.equals(button.getText()));
    }

    private void press(Predicate<JButton> wanted) throws InterruptedException {
        await(() -> robot.click(robot.finder().find(new GenericTypeMatcher<JButton>(JButton.class, true) {
            @Override
            protected boolean isMatching(JButton button) {
                return wanted.test(button);
            }
        })));
    }

    /** Chooses from the menu that a button drops down. */
    void menu(String button, String item) {
        frame.button(button).click();
        robot.click(menuItem(item));
    }

    /** The item on screen that has this name or text. */
    JMenuItem menuItem(String item) {
        return robot.finder().find(new GenericTypeMatcher<JMenuItem>(JMenuItem.class, true) {
            @Override
            protected boolean isMatching(JMenuItem candidate) {
                return item.equals(candidate.getName()) || item.equals(candidate.getText());
            }
        });
    }

    /** The texts of the enabled items of the menus that are open. */
    List<String> offered() {
        robot.waitForIdle();
        return robot
                .finder()
                .findAll(component -> component instanceof JMenuItem item
                        && item.isShowing()
                        && item.isEnabled()
                        && item.getParent() instanceof JPopupMenu)
                .stream()
                .map(item -> ((JMenuItem) item).getText())
                .toList();
    }

    /** Waits for the first problem whose message has these words, and clicks it. */
    void clickProblem(String words) throws InterruptedException {
        show("problems");
        settle();
        await(() -> {
            JTextArea problem = (JTextArea) robot
                    .finder()
                    .findAll(
                            frame.panel("problem-list").target(),
                            component -> component instanceof JTextArea text
                                    && text.getText().contains(words))
                    .stream()
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("No problem says " + words));
            GuiActionRunner.execute(() -> problem.scrollRectToVisible(new Rectangle(problem.getSize())));
            robot.click(problem);
        });
    }

    /** The first cell of each selected row of a table. */
    List<String> selectedRows(String table) {
        JTableFixture grid = frame.table(table);
        return Arrays.stream(onScreen(() -> grid.target().getSelectedRows()))
                .mapToObj(row -> grid.valueAt(TableCell.row(row).column(0)))
                .toList();
    }

    /** Clicks the right button at a point of the editor's plane. */
    void rightClick(double u, double v) {
        robot.click(robot.finder().findByName("plane", true), onPlane(u, v), MouseButton.RIGHT_BUTTON, 1);
    }

    /** Drags with the right button on the editor's plane. Returns how many pixels the drawing moved. */
    double pan(double u1, double v1, double u2, double v2) {
        Component plane = robot.finder().findByName("plane", true);
        Point from = onPlane(u1, v1);
        Point to = onPlane(u2, v2);
        robot.pressMouse(plane, from, MouseButton.RIGHT_BUTTON);
        robot.moveMouse(plane, to);
        robot.releaseMouseButtons();
        robot.waitForIdle();
        return onPlane(u1, v1).distance(from);
    }

    private Point onPlane(double u, double v) {
        Component plane = robot.finder().findByName("plane", true);
        return onScreen(() -> {
            Method screen = plane.getClass().getMethod("screen", Point2D.class);
            screen.setAccessible(true);
            Point2D at = (Point2D) screen.invoke(plane, new Point2D.Double(u, v));
            return new Point((int) Math.round(at.getX()), (int) Math.round(at.getY()));
        });
    }

    /** Takes a tool of the editor, and clicks at points given in metres. */
    void draw(String tool, double... points) {
        frame.toggleButton("tool-" + tool).click();
        for (int i = 0; i < points.length; i += 2) {
            robot.click(robot.finder().findByName("plane", true), onPlane(points[i], points[i + 1]));
        }
    }

    void drag(String tool, double u1, double v1, double u2, double v2) {
        frame.toggleButton("tool-" + tool).click();
        Component plane = robot.finder().findByName("plane", true);
        robot.pressMouse(plane, onPlane(u1, v1));
        robot.moveMouse(plane, onPlane(u2, v2));
        robot.releaseMouseButtons();
        robot.waitForIdle();
    }

    /** Saves to a new file, and returns its text. */
    String saveAs(Path file) throws InterruptedException, IOException {
        frame.menuItemWithPath(
                        Locale.getDefault().getLanguage().equals("es")
                                ? new String[] {"Archivo", "Guardar como…"}
                                : new String[] {"File", "Save As…"})
                .click();
        chooseFile(file);
        await(() -> assertThat(file).exists());
        return Files.readString(file);
    }
}
