package dev.osculant.streams;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.streams.state.RocksDBConfigSetter;
import org.rocksdb.BlockBasedTableConfig;
import org.rocksdb.Cache;
import org.rocksdb.LRUCache;
import org.rocksdb.Options;
import org.rocksdb.WriteBufferManager;

/** Gives all stores one budget of native memory, where by default each of them takes a hundred megabytes. */
public final class BoundedRocksDb implements RocksDBConfigSetter {
    static final String BUDGET_CONFIG = "osculant.store.memory.bytes";

    private record Budget(Cache cache, WriteBufferManager writeBuffers) {}

    /** Shared by every store in the process, and so never closed. */
    private static final Map<Long, Budget> BUDGETS = new ConcurrentHashMap<>();

    @Override
    public void setConfig(String storeName, Options options, Map<String, Object> configuration) {
        Budget budget = BUDGETS.computeIfAbsent((Long) requireNonNull(configuration.get(BUDGET_CONFIG)), bytes -> {
            Cache cache = new LRUCache(bytes, -1, false, 0.2);
            return new Budget(cache, new WriteBufferManager(bytes / 2, cache));
        });
        BlockBasedTableConfig table = (BlockBasedTableConfig) options.tableFormatConfig();
        table.setBlockCache(budget.cache());
        table.setCacheIndexAndFilterBlocks(true);
        table.setCacheIndexAndFilterBlocksWithHighPriority(true);
        options.setTableFormatConfig(table);
        options.setWriteBufferManager(budget.writeBuffers());
    }

    @Override
    public void close(String storeName, Options options) {}
}
