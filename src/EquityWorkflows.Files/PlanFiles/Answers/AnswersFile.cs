namespace EquityWorkflows.Files;

/// <summary>Turns answers into the values of a plan file. It notes what is missing, and which answer gave each place of the file.</summary>
internal sealed class AnswersFile
{
    private readonly Dictionary<string, Spot> places = [];

    /// <summary>Each names its input in <see cref="Problem.Field"/>.</summary>
    public List<Problem> Problems { get; } = [];

    /// <summary>The answer nearest to a path that the reader names.</summary>
    public Spot? Find(string path) => places.GetValueOrDefault(path) ?? (path.LastIndexOf('.') is > 0 and var dot ? Find(path[..dot]) : null);

    /// <summary>Null for a term that is left out.</summary>
    /// <param name="path">As the reader names it.</param>
    public PlanNode? Write(Spot spot, string path, bool isRequired)
    {
        places[path] = spot;
        if (!spot.IsGiven && !isRequired)
        {
            return null;
        }

        return spot.Term.Shape switch
        {
            Nested => Section(spot, path),
            Rows rows => EachRow(spot, rows, path),
            _ when !spot.IsGiven => Lacks(spot),
            ByYear when spot.Years().Any() => EachYear(spot),
            _ when spot.Term.Shape is Several && spot.Value.Split('\n') is [_, _, ..] all => new(0, Items: [.. all.Select(one => new PlanNode(0, one))]),
            _ => new(0, spot.Value),
        };
    }

    private static PlanPair Pair(string key, PlanNode value) => new(key, 0, value);

    private static IEnumerable<PlanPair> Notes(Spot spot) => spot.Notes().Select(note => Pair(note.Name, new(0, note.Text)));

    private PlanNode? Refuse(Spot spot, string code, string zh, string en)
    {
        Problems.Add(new(code, new(zh, en)) { Field = spot.Name });
        return null;
    }

    private PlanNode? Lacks(Spot spot) => Refuse(spot, "missing-field", "必须填写。", "This is required.");

    private PlanNode? EachYear(Spot spot) =>
        spot.Value.Length > 0
            ? Refuse(spot, "inconsistent", "请只填写各年相同的一个值，或只按年度填写。", "Give one value for all years, or one for each, and not both.")
            : new(0, Pairs: [.. spot.Years().Select(own => Pair(own.Year, new(0, own.Value)))]);

    private PlanNode Section(Spot spot, string path)
    {
        List<PlanPair> pairs = [.. spot.Parent is null ? [Pair("version", new(0, "1"))] : Array.Empty<PlanPair>()];
        foreach (var own in spot.Terms().Where(own => !own.Term.IsPick))
        {
            // A clause for a term that is left to its usual value needs that value written out.
            var isCited = !own.TakesNotesWithin && own.Notes().Any();
            var usual = isCited && own.Usual is { } text ? own with { Answer = new() { Value = text } } : own;
            if (Write(own.IsGiven ? own : usual, path.Length == 0 ? own.Term.Key : $"{path}.{own.Term.Key}", own.Term.IsRequired || isCited) is { } value)
            {
                pairs.Add(Pair(own.Term.Key, isCited ? new(0, Pairs: [Pair("value", value), .. Notes(own)]) : value));
            }
        }

        pairs.AddRange(spot.TakesNotesWithin ? Notes(spot) : []);
        return pairs is [{ Value.Pairs: null } only] && only.Key == spot.Section!.ShortFor ? only.Value : new(0, Pairs: pairs);
    }

    private PlanNode EachRow(Spot spot, Rows rows, string path)
    {
        var given = spot.GivenItems().DefaultIfEmpty(spot.Items().First());
        List<PlanPair> written = [];
        foreach (var (i, row) in given.Index())
        {
            var key = rows.Key is null ? $"{i + 1}" : PlanFigures.HalfWidth(row.Key!.Effective ?? "");
            if (key.Length == 0)
            {
                Lacks(row.Key!);
            }
            else if (key.Length > 60 || written.Exists(earlier => earlier.Key == key))
            {
                Refuse(row.Key!, "repeated-key", "名称重复，或超过 60 个字符。", "This is already given, or is longer than 60 characters.");
            }

            written.Add(Pair(key, Write(row, $"{path}.{key}", isRequired: true) ?? new(0)));
        }

        return rows.Key is null ? new(0, Items: written.ConvertAll(row => row.Value)) : new(0, Pairs: written);
    }
}
