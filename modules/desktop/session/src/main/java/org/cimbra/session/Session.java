package org.cimbra.session;

import static org.cimbra.session.Texts.TEXT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.document.JsonFile;
import org.cimbra.pipeline.Analyser;
import org.cimbra.pipeline.Comparison;
import org.cimbra.project.LinkedFiles;
import org.cimbra.project.Place;
import org.cimbra.project.ProjectHeader;

/** The open project, its undo history, its latest results and the selection. It is used from one thread only. */
public final class Session {
    /** What listeners are told about. */
    public enum Change {
        /** Another project was opened, or none is. */
        OPENED,
        /** The project was edited or saved. */
        PROJECT,
        RESULTS,
        PROGRESS,
        SELECTION,
        /** The units in which things are shown. */
        UNITS
    }

    private final BackgroundAnalysis background;
    private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
    private Optional<History> history = Optional.empty();
    private Optional<Path> file = Optional.empty();
    private Json.Obj saved = Json.Obj.EMPTY;
    private FileState onDisk = FileState.NONE;
    private List<Diagnostic> fromReading = List.of();
    private Optional<Comparison> results = Optional.empty();
    private Optional<Text> progress = Optional.empty();
    private boolean stale;
    private Set<Place> selected = Set.of();

    /** {@code home} runs things on the session's own thread, and {@code worker} away from it. */
    public Session(Analyser analyser, Executor home, Executor worker) {
        background = new BackgroundAnalysis(analyser, home, worker);
    }

    public void listen(Consumer<Change> listener) {
        listeners.add(listener);
    }

    public void stopListening(Consumer<Change> listener) {
        listeners.remove(listener);
    }

    /** Throws {@link InputException}, and keeps the open project, if the file is not a project that this version reads. */
    public void open(Path path) {
        List<Diagnostic> notes = new ArrayList<>();
        Json.Obj project = JsonFile.read(path, notes::add);
        try {
            ProjectHeader.read(project);
        } catch (InputException e) {
            throw JsonFile.naming(path, e);
        }
        onDisk = FileState.of(path);
        replace(Optional.of(project), Optional.of(path), notes);
    }

    /** Opens a project that has no file yet, such as an example. */
    public void openUnsaved(Json.Obj project) {
        replace(Optional.of(project), Optional.empty(), List.of());
    }

    /** Goes on with work that was never saved. */
    public void recover(Recovery.Draft draft) {
        onDisk = draft.onDisk();
        replace(Optional.of(draft.project()), draft.file(), List.of(), Json.Obj.EMPTY);
    }

    /** The open project, if it has changes that its file lacks. */
    public Optional<Recovery.Draft> unsaved() {
        return project().filter(project -> isModified()).map(project -> new Recovery.Draft(project, file, onDisk));
    }

    /** What the project's file held when this session last read or wrote it. */
    public FileState onDisk() {
        return onDisk;
    }

    /** Whether saving to a file would replace what someone else has written there since. */
    public boolean wouldOverwriteOthers(Path path) {
        return file.map(own -> own.toAbsolutePath().normalize())
                        .equals(Optional.of(path.toAbsolutePath().normalize()))
                && !List.of(onDisk, FileState.NONE).contains(FileState.of(path));
    }

    /** Nothing on disk holds the project. */
    public void markUnsaved() {
        saved = Json.Obj.EMPTY;
        tell(Change.PROJECT);
    }

    public void close() {
        replace(Optional.empty(), Optional.empty(), List.of());
    }

    private void replace(Optional<Json.Obj> project, Optional<Path> path, List<Diagnostic> notes) {
        replace(project, path, notes, project.orElse(Json.Obj.EMPTY));
    }

    private void replace(Optional<Json.Obj> project, Optional<Path> path, List<Diagnostic> notes, Json.Obj asSaved) {
        cancel();
        history = project.map(History::of);
        saved = asSaved;
        file = path;
        fromReading = notes;
        results = Optional.empty();
        selected = Set.of();
        tell(Change.OPENED);
        analyse();
    }

    /** Throws {@link InputException}, and the project stays modified, if it cannot be saved. */
    public void save(Path path) {
        Json.Obj project = LinkedFiles.moved(
                project().orElseThrow(), folder(), path.toAbsolutePath().resolveSibling(""));
        JsonFile.save(project, path);
        onDisk = FileState.of(path);
        boolean renamed = !project.equals(project().orElseThrow());
        history = history.map(past -> past.apply(TEXT.get("moved"), project));
        saved = project;
        file = Optional.of(path);
        fromReading = List.of();
        tell(Change.PROJECT);
        if (renamed) {
            analyse();
        }
    }

    /** An edit that throws changes nothing. */
    public void edit(Text name, UnaryOperator<Json.Obj> change) {
        move(past -> past.apply(name, change.apply(past.current())));
    }

    public void redisplay() {
        tell(Change.UNITS);
    }

    public void undo() {
        move(History::undo);
    }

    public void redo() {
        move(History::redo);
    }

    private void move(UnaryOperator<History> step) {
        Optional<History> next = history.map(step);
        if (!next.map(History::current).equals(project())) {
            history = next;
            stale = true;
            tell(Change.PROJECT);
            analyse();
        }
    }

    /** Starts again. Until it ends, the results that there are count as out of date. */
    public void analyse() {
        project().ifPresent(project -> {
            stale = true;
            showProgress(Optional.of(TEXT.get("starting")));
            background.start(project, folder(), fromReading, new BackgroundAnalysis.Listener() {
                @Override
                public void previewed(Analysis partial) {
                    results = Optional.of(Comparison.alone(partial));
                    tell(Change.RESULTS);
                }

                @Override
                public void progressed(Text step) {
                    showProgress(Optional.of(step));
                }

                @Override
                public void produced(Comparison produced) {
                    results = Optional.of(produced);
                    stale = false;
                    tell(Change.RESULTS);
                }

                @Override
                public void finished() {
                    showProgress(Optional.empty());
                }
            });
        });
    }

    public void cancel() {
        background.cancel();
        showProgress(Optional.empty());
    }

    private void showProgress(Optional<Text> step) {
        progress = step;
        tell(Change.PROGRESS);
    }

    /** Selects one place. To select the project as a whole is to select nothing. */
    public void select(Place place) {
        selectAll(place instanceof Place.Project ? List.of() : List.of(place));
    }

    public void selectAll(Collection<? extends Place> places) {
        selected = Collections.unmodifiableSet(new LinkedHashSet<>(places));
        tell(Change.SELECTION);
    }

    public Optional<Json.Obj> project() {
        return history.map(History::current);
    }

    public Optional<History> history() {
        return history;
    }

    public Optional<Path> file() {
        return file;
    }

    /** Where the names of other files in the project are taken from. */
    public Path folder() {
        return file.map(path -> path.toAbsolutePath().resolveSibling("")).orElse(Path.of(""));
    }

    public boolean isModified() {
        return project().filter(project -> !project.equals(saved)).isPresent();
    }

    /** The latest results, which belong to an earlier snapshot while {@link #isStale}. */
    public Optional<Comparison> results() {
        return results;
    }

    public Optional<Analysis> analysis() {
        return results.map(Comparison::own);
    }

    public boolean isStale() {
        return stale && history.isPresent();
    }

    /** The step that is running, if any is. */
    public Optional<Text> progress() {
        return progress;
    }

    /** The first of what is selected; the project if nothing is. */
    public Place selection() {
        return selected.stream().findFirst().orElseGet(Place.Project::new);
    }

    public Set<Place> selected() {
        return selected;
    }

    private void tell(Change change) {
        listeners.forEach(listener -> listener.accept(change));
    }
}
