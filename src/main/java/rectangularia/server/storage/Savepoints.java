package rectangularia.server.storage;

import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Runs a statement that a constraint may refuse, inside a savepoint. In PostgreSQL, a refused statement would otherwise
 * abort the whole transaction.
 */
@Component
public class Savepoints {
    private final TransactionTemplate savepoint;

    Savepoints(PlatformTransactionManager transactions) {
        savepoint = new TransactionTemplate(transactions);
        savepoint.setPropagationBehavior(TransactionDefinition.PROPAGATION_NESTED);
    }

    /** Whether the statement changed a row. It changes none if that would repeat a key or break a reference. */
    public boolean updateIfAllowed(JdbcClient.StatementSpec statement) {
        try {
            return Boolean.TRUE.equals(savepoint.execute(status -> statement.update() > 0));
        } catch (DataIntegrityViolationException refused) {
            return false;
        }
    }
}
