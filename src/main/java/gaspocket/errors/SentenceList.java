package gaspocket.errors;

import java.util.AbstractList;
import java.util.List;

/** The sentences of some reasons, as the API gives them. Each is phrased when it is read. */
final class SentenceList extends AbstractList<String> {
    final List<Reason> reasons;

    SentenceList(List<Reason> reasons) {
        this.reasons = reasons;
    }

    @Override
    public String get(int index) {
        return Phrasing.forApi(reasons.get(index));
    }

    @Override
    public int size() {
        return reasons.size();
    }
}
