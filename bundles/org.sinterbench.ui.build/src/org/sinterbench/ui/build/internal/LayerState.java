package org.sinterbench.ui.build.internal;

import java.util.Optional;
import org.eclipse.swt.widgets.Widget;
import org.sinterbench.job.plan.ScanJob;
import org.sinterbench.ui.Latest;

/**
 * An editor's job, its current layer and its totals, computed in the background. The last results stay on show until
 * new ones arrive, so that nothing flickers. Use it on the UI thread.
 */
final class LayerState {
    private final Runnable changed;
    private final Latest<ShownLayer> layerWork;
    private final Latest<Survey> surveyWork;
    private ScanJob job;
    private ShownLayer shown;
    private Survey survey;
    private boolean surveyDue;
    private int index;
    private double height = Double.NaN;
    private String error = "";

    LayerState(Widget owner, Runnable changed) {
        this.changed = changed;
        layerWork = new Latest<>(
                owner,
                layer -> {
                    shown = layer;
                    startSurvey();
                    changed.run();
                },
                message -> {
                    shown = null;
                    startSurvey();
                    fail(message);
                });
        surveyWork = new Latest<Survey>(
                        owner,
                        result -> {
                            survey = result;
                            changed.run();
                        },
                        message -> {
                            survey = null;
                            fail(message);
                        })
                .titled("Measuring all layers");
    }

    /** Takes a new job, staying at the same height; the first starts in the middle. */
    void setJob(ScanJob next) {
        job = next;
        error = "";
        index = Double.isNaN(height) ? next.layerCount() / 2 : layerAt(height);
        height = Double.isNaN(height) ? next.topZ(index) : height;
        int wanted = index;
        layerWork.request(progress -> ShownLayer.of(next, wanted, progress));
        surveyWork.cancel();
        surveyDue = true;
        changed.run();
    }

    /** Says why there is no job. */
    void setNoJob(String reason) {
        job = null;
        shown = null;
        survey = null;
        layerWork.cancel();
        surveyWork.cancel();
        fail(reason);
    }

    void select(int layer) {
        ScanJob source = job;
        int wanted = source == null ? index : Math.max(0, Math.min(source.layerCount() - 1, layer));
        if (wanted != index) {
            index = wanted;
            height = source.topZ(wanted);
            layerWork.follow(progress -> ShownLayer.of(source, wanted, progress));
            changed.run();
        }
    }

    /** The layer whose top is nearest to a height. */
    int layerAt(double z) {
        int best = 0;
        for (int layer = 1; job != null && layer < job.layerCount(); layer++) {
            best = Math.abs(job.topZ(layer) - z) < Math.abs(job.topZ(best) - z) ? layer : best;
        }
        return best;
    }

    int index() {
        return index;
    }

    Optional<ScanJob> job() {
        return Optional.ofNullable(job);
    }

    Optional<ShownLayer> shown() {
        return Optional.ofNullable(shown);
    }

    /** The last survey, which may be of an earlier job. */
    Optional<Survey> survey() {
        return Optional.ofNullable(survey);
    }

    /** Why planning failed, or "". */
    String error() {
        return error;
    }

    /** What a view says while it has nothing to draw. */
    String waitingMessage() {
        return error.isEmpty() ? "Slicing..." : error;
    }

    /** The pass over all layers waits for the first one shown, which it would otherwise slow down. */
    private void startSurvey() {
        ScanJob source = job;
        if (surveyDue) {
            surveyDue = false;
            surveyWork.request(progress -> Survey.of(source, progress));
        }
    }

    private void fail(String message) {
        error = message;
        changed.run();
    }
}
