package org.sinterbench.ui.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.sinterbench.ui.Tasks;

/** The workbench's start and end. */
final class Advisor extends WorkbenchAdvisor {
    private final List<Path> files;

    Advisor(List<Path> files) {
        this.files = files;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspectives.BARE;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        Display.getCurrent().asyncExec(() -> {
            Recovery.reopenAll();
            files.forEach(FileOpener::open);
            WelcomePage.openIfAlone();
        });
    }

    @Override
    public boolean preShutdown() {
        return CloseGuards.allAgree();
    }

    @Override
    public void postShutdown() {
        Job.getJobManager().cancel(Tasks.FAMILY);
    }
}
