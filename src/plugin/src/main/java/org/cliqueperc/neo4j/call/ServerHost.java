package org.cliqueperc.neo4j.call;

import org.cliqueperc.job.Host;
import org.cliqueperc.job.Progress;
import org.neo4j.graphdb.TransactionTerminatedException;

/** Ties a job to its caller's transaction: its termination, its memory limits and its status in SHOW TRANSACTIONS. */
final class ServerHost implements Host, AutoCloseable {
    private final ProcedureBase context;
    private final TransactionMemory.Account account;
    private final String statusBefore;

    ServerHost(ProcedureBase context) {
        this.context = context;
        this.account = context.openAccount();
        this.statusBefore = context.status.statusDetails();
    }

    /** By name, since the class is not public API. */
    static boolean isMemoryLimit(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause.getClass().getSimpleName().equals("MemoryLimitExceededException")) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void checkCancelled() {
        context.guard.check();
    }

    @Override
    public boolean reserve(long bytes) {
        try {
            account.allocate().accept(bytes);
            return true;
        } catch (RuntimeException e) {
            if (isMemoryLimit(e)) {
                return false;
            }
            throw e;
        }
    }

    @Override
    public void release(long bytes) {
        account.release().accept(bytes);
    }

    @Override
    public void report(Progress progress) {
        context.status.setStatusDetails("cliqueperc: " + progress.inWords());
    }

    @Override
    public void close() {
        account.close().run();
        try {
            context.status.setStatusDetails(statusBefore);
        } catch (TransactionTerminatedException e) {
            // Its status no longer matters, and this must not hide why it ended.
        }
    }
}
