package rectangularia.server.storage;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.Statement;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.jspecify.annotations.Nullable;

/** Sends every call of one H2 connection that may change the database through the {@link WriteGate}. */
final class GatedConnection {
    private static final Set<String> ENDS_TRANSACTION =
            Set.of("commit", "rollback", "close", "setAutoCommit", "setTransactionIsolation");

    private final JdbcConnection connection;
    private final SessionLocal session;
    private final WriteGate gate;

    private GatedConnection(JdbcConnection connection, WriteGate gate) {
        this.connection = connection;
        this.gate = gate;
        session = (SessionLocal) connection.getSession();
    }

    static Connection of(JdbcConnection connection, WriteGate gate) {
        GatedConnection gated = new GatedConnection(connection, gate);
        return proxy(Connection.class, (proxy, method, values) -> gated.onConnection(method, values));
    }

    private @Nullable Object onConnection(Method method, Object @Nullable [] values) throws Throwable {
        if (ENDS_TRANSACTION.contains(method.getName()) && session.hasPendingTransaction()) {
            return callInside(true, connection, method, values);
        }
        Object result = call(connection, method, values);
        if (result instanceof Statement statement) {
            boolean onlyReads = isPlainQuery(values);
            return proxy(
                    method.getReturnType(),
                    (proxy, called, given) ->
                            !onlyReads && called.getName().startsWith("execute") && !isPlainQuery(given)
                                    ? callInside(session.getAutoCommit(), statement, called, given)
                                    : call(statement, called, given));
        }
        return result;
    }

    /** Whether the SQL cannot write. In H2, FOR UPDATE writes to the rows, and FINAL TABLE (...) wraps a change. */
    private static boolean isPlainQuery(Object @Nullable [] values) {
        if (values == null || !(values[0] instanceof String text)) {
            return false;
        }
        String sql = text.stripLeading().toUpperCase(Locale.ROOT);
        return (sql.startsWith("SELECT") || sql.startsWith("WITH"))
                && !sql.contains("UPDATE")
                && !sql.contains("TABLE");
    }

    private @Nullable Object callInside(boolean commits, Object target, Method method, Object @Nullable [] values)
            throws Throwable {
        gate.enter(session.hasPendingTransaction(), commits);
        try {
            return call(target, method, values);
        } finally {
            gate.leave();
        }
    }

    private static @Nullable Object call(Object target, Method method, Object @Nullable [] values) throws Throwable {
        try {
            return method.invoke(target, values);
        } catch (InvocationTargetException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        InvocationHandler withIdentity =
                (proxy, method, values) -> method.getName().equals("equals")
                        ? Boolean.valueOf(proxy == values[0])
                        : handler.invoke(proxy, method, values);
        return type.cast(
                Proxy.newProxyInstance(GatedConnection.class.getClassLoader(), new Class<?>[] {type}, withIdentity));
    }
}
