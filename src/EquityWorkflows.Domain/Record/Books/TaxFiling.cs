namespace EquityWorkflows.Domain;

/// <summary>One person's tax on one release. A figure is null where it cannot be known, and <see cref="Unknown"/> says why.</summary>
/// <param name="YearIncome">Of this and the person's earlier releases in the year, under all the company's plans.</param>
/// <param name="Assessed">The tax on those earlier releases.</param>
public sealed record TaxLine(
    string Person,
    Released Release,
    long Shares,
    decimal? Close,
    decimal? RegistrationClose,
    decimal Cost,
    decimal? Income,
    decimal? YearIncome,
    decimal? Assessed,
    decimal? Tax
)
{
    public Text? Unknown { get; init; }
}

/// <summary>How the tax on one release stands.</summary>
/// <param name="FiledOn">Null where the release was entered as history, and is taken as filed and paid.</param>
/// <param name="PaidOn">When the tax of everyone not in <see cref="Paid"/> was paid.</param>
public sealed record TaxFiling(DateOnly? FiledOn, bool Deferred, DateOnly? PaidOn)
{
    public ImmutableDictionary<string, DateOnly> Paid { get; init; } = [];

    /// <summary>By how much each person's tax now exceeds what was filed, where it differs.</summary>
    internal ImmutableDictionary<string, decimal> Unfiled { get; init; } = [];

    /// <summary>What the same return gave for releases that have since been reversed.</summary>
    internal IReadOnlyList<FiledTax> Reversed { get; init; } = [];

    /// <summary>The task of amending the return for either.</summary>
    internal string? Amendment { get; init; }

    public bool AwaitsPayment => Deferred && PaidOn is null;

    public DateOnly? PaidBy(string person) => Paid.TryGetValue(person, out var day) ? day : PaidOn;
}

/// <summary>One person's tax on one release, as a return gave it.</summary>
/// <param name="Release">The number of its entry.</param>
internal sealed record FiledTax(long Release, string Person, decimal Tax);
