namespace EquityWorkflows.Files;

/// <summary>
/// What was typed for one term, as text, with what was typed below it. A list's rows are children whose names are numbers, and a name that starts
/// with an underscore steers the editor.
/// </summary>
internal sealed class Answered
{
    /// <summary>Several values have a line each.</summary>
    public string Value { get; set; } = "";

    public OrderedDictionary<string, Answered> Children { get; } = [];

    /// <summary>The answer at a path of names, which is made if it is not there.</summary>
    public Answered At(string path) =>
        path.Split('.').Aggregate(this, (parent, name) => parent.Children.TryGetValue(name, out var child) ? child : parent.Children[name] = new());

    public Answered? Find(string path) => path.Split('.').Aggregate((Answered?)this, (parent, name) => parent?.Children.GetValueOrDefault(name));

    /// <summary>Every answer by its path. A blank row is kept too.</summary>
    public IEnumerable<KeyValuePair<string, string>> Flat(string prefix = "") =>
        Children.SelectMany(child => child.Value.Flat($"{prefix}{child.Key}.").Prepend(new(prefix + child.Key, child.Value.Value)));
}
