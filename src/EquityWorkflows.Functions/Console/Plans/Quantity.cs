namespace EquityWorkflows.Functions;

/// <summary>One figure of a position. <paramref name="Id"/> is also its colour's class.</summary>
public sealed record Quantity(string Id, Func<Position, long> Of)
{
    public static Quantity Granted { get; } = new("granted", p => p.Granted);

    public static Quantity Adjusted { get; } = new("adjusted", p => p.Adjusted);

    /// <summary>Where the shares stand. They sum to granted plus adjusted.</summary>
    public static IReadOnlyList<Quantity> Places { get; } =
    [
        new("released", p => p.Released),
        new("cleared", p => p.Cleared),
        new("locked", p => p.Locked),
        new("repurchasing", p => p.Repurchasing),
        new("cancelled", p => p.Cancelled),
        new("waived", p => p.Waived),
    ];

    public static IReadOnlyList<Quantity> All { get; } = [Granted, Adjusted, .. Places];

    /// <summary>Those worth a column: the main three, and any other that is not zero.</summary>
    public static IReadOnlyList<Quantity> ShownFor(Position position) =>
        [.. All.Where(q => q.Id is "granted" or "released" or "locked" || q.Of(position) != 0)];

    /// <summary>In the instrument's own word, where there is only one.</summary>
    public Text Name(IEnumerable<Instrument> instruments) =>
        (Id, instruments.Distinct().ToList() is [var only] ? only : (Instrument?)null) switch
        {
            ("granted", _) => new("获授", "Granted"),
            ("adjusted", _) => new("调整增减", "Adjusted"),
            ("released", Instrument.Type1) => new("已解除限售", "Unlocked"),
            ("released", Instrument.Type2) => new("已归属", "Vested"),
            ("released", Instrument.Option) => new("已行权", "Exercised"),
            ("released", _) => new($"已{instruments.Release().Zh}", "Released"),
            ("cleared", { } instrument) => new($"可{instrument.Release().Zh}", $"Ready to {instrument.Release().En}"),
            ("cleared", _) => new("条件已成就", "Approved"),
            ("locked", Instrument.Type1) => new("限售中", "Locked"),
            ("locked", _) => new("待考核或审议", "Unvested"),
            ("repurchasing", _) => new("待回购注销", "To be repurchased"),
            ("cancelled", Instrument.Type1) => new("已回购注销", "Repurchased"),
            ("cancelled", Instrument.Type2) => new("已作废", "Lapsed"),
            ("cancelled", _) => new("已注销", "Cancelled"),
            _ => new("登记前放弃", "Waived"),
        };
}
