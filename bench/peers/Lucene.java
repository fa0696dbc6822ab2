import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.FuzzyTermsEnum;
import org.apache.lucene.store.MMapDirectory;

/** Lucene's side of the benchmark: build INDEX LIST, first INDEX QUERY, or time INDEX QUERIES K. */
final class Lucene {
    private static final String FIELD = "word";
    private static final long WARM_UP_NANOS = 6_000_000_000L;
    private static final long TIMED_NANOS = 3_000_000_000L;
    private static final int PASSES = 3; // at least

    private static void build(Path index, Path list) throws IOException {
        IndexWriterConfig config = new IndexWriterConfig(null);
        config.setOpenMode(IndexWriterConfig.OpenMode.CREATE).setRAMBufferSizeMB(256);
        try (IndexWriter writer = new IndexWriter(new MMapDirectory(index), config);
             java.io.BufferedReader lines = Files.newBufferedReader(list)) {
            Field field = new StringField(FIELD, "", Field.Store.NO);
            Document document = new Document();
            document.add(field);
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                field.setStringValue(line);
                writer.addDocument(document);
            }
            writer.forceMerge(1);
        }
    }

    /** Only counts the terms: it neither copies nor sorts them, and reads no postings. */
    private static long search(Terms terms, String query, int edits) throws IOException {
        FuzzyTermsEnum found = new FuzzyTermsEnum(terms, new Term(FIELD, query), edits, 0, true);
        long matches = 0;
        while (found.next() != null) {
            matches++;
        }
        return matches;
    }

    private static void time(Terms terms, List<String> queries, int edits) throws IOException {
        for (long end = System.nanoTime() + WARM_UP_NANOS, i = 0; System.nanoTime() < end; i++) {
            search(terms, queries.get((int) (i % queries.size())), edits);
        }
        List<Double> passes = new ArrayList<>();
        List<Double> singles = new ArrayList<>();
        long matches = 0;
        long end = System.nanoTime() + TIMED_NANOS;
        while (passes.size() < PASSES || System.nanoTime() < end) {
            matches = 0;
            singles.clear();
            for (String query : queries) {
                long start = System.nanoTime();
                matches += search(terms, query, edits);
                singles.add((System.nanoTime() - start) / 1e3);
            }
            passes.add(singles.stream().mapToDouble(x -> x).average().orElseThrow());
        }
        Collections.sort(passes);
        Collections.sort(singles);
        System.out.printf(Locale.ROOT, "{\"matches\":%d,\"mean\":%f,\"median\":%f,\"p99\":%f}%n",
                          matches, passes.get(passes.size() / 2),
                          singles.get(singles.size() / 2),
                          singles.get(singles.size() * 99 / 100));
    }

    public static void main(String[] arguments) throws IOException {
        Path index = Path.of(arguments[1]);
        if (arguments[0].equals("build")) {
            build(index, Path.of(arguments[2]));
            return;
        }
        try (DirectoryReader reader = DirectoryReader.open(new MMapDirectory(index))) {
            Terms terms = reader.leaves().get(0).reader().terms(FIELD);
            if (arguments[0].equals("first")) {
                System.out.println(search(terms, arguments[2], 2));
            } else {
                time(terms, Files.readAllLines(Path.of(arguments[2])),
                     Integer.parseInt(arguments[3]));
            }
        }
    }
}
