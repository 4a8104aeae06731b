namespace EquityWorkflows.Functions;

/// <summary>People are typed as they are known: by id, by name, or as a list shows them.</summary>
internal sealed class PersonNames(Company company)
{
    private readonly Lazy<ILookup<string, string>> ids = new(() =>
        company.People.Values.SelectMany(p => new[] { p.Name, company.Who(p.Id).Zh }.Distinct().Select(name => (name, p.Id))).ToLookup(p => p.name, p => p.Id)
    );

    public static bool Takes(Field field) =>
        field is { Kind: FieldKind.Text, Name: "person" or "people" or "except" or "responsible" or "known" or "duplicate" };

    /// <summary>Everyone whom the words could mean.</summary>
    public IReadOnlyList<string> Find(string typed) => company.People.ContainsKey(typed) ? [typed] : [.. ids.Value[typed]];
}
