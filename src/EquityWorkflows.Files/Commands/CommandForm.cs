using System.Text.Json;

namespace EquityWorkflows.Files;

/// <summary>Reads a command from a form's fields. Nested ones are named by their path: <c>resolution.on</c>, <c>people.0.shares</c>.</summary>
public static class CommandForm
{
    private const int MostDepth = 6;

    /// <summary>Blank fields count as left out. A problem's <see cref="Problem.Field"/> is the name of the field at fault.</summary>
    public static Command Read(Type command, IEnumerable<KeyValuePair<string, string>> fields, Attachments attachments) =>
        (Command)Bind(command, fields, attachments);

    /// <summary>As <see cref="Read"/>, for any record.</summary>
    public static object Bind(Type record, IEnumerable<KeyValuePair<string, string>> fields, Attachments attachments)
    {
        var reading = new PlanReading();
        var filled = fields.Where(f => !string.IsNullOrWhiteSpace(f.Value)).Select(f => (Path: f.Key.Split('.', MostDepth), f.Value)).ToList();
        var inFiles = new List<Problem>();
        var binder = new CommandBinder(attachments, reading, (term, problem) =>
        {
            inFiles.Add(problem with { Field = FieldOf(term.Path) });
            reading.Report(0, term.Path, "", default);
        });
        var bound = binder.Record(record, new PlanFileValue(Tree(filled, 0), "", 0, reading));
        RefusedException.ThrowIfAny([
            .. reading.ByPath().Where(p => p.Problem.Code.Length > 0).Select(p => p.Problem with { Place = null, Field = FieldOf(p.Path) }),
            .. inFiles,
        ]);
        return bound!;
    }

    private static string FieldOf(string path) =>
        string.Concat(path.Split('-').Select((part, i) => i == 0 || part.Length == 0 ? part : char.ToUpperInvariant(part[0]) + part[1..]));

    // A name that is repeated, as by check boxes, makes a list; so do numbered names.
    private static PlanNode Tree(List<(string[] Path, string Value)> fields, int depth)
    {
        if (fields.Count == 0 || fields.Any(f => f.Path.Length == depth))
        {
            return fields.Count == 0 ? new(0)
                : fields.Count == 1 ? new(0, fields[0].Value)
                : new(0, Items: fields.ConvertAll(f => new PlanNode(0, f.Value)));
        }

        var children = fields.GroupBy(f => f.Path[depth]).Select(g => (g.Key, Node: Tree([.. g], depth + 1))).ToList();
        return children.All(c => c.Key.Length > 0 && c.Key.All(char.IsAsciiDigit))
            ? new(0, Items: children.ConvertAll(c => c.Node))
            : new(0, Pairs: [.. children.Select(c => new PlanPair(JsonNamingPolicy.KebabCaseLower.ConvertName(c.Key), 0, c.Node)).DistinctBy(p => p.Key)]);
    }
}
