namespace EquityWorkflows.Functions;

/// <summary>Leaves out the fields that the chosen plan, part or grant has no use for.</summary>
internal static class Relevance
{
    public static bool Applies(Form form, Type record, string field) => (record.Name, field) switch
    {
        (_, "on") when form.IsOwn => false,
        (nameof(ProposeGrant), "payBy") => InstrumentsOf(form).Contains(Instrument.Type1),
        (nameof(ProposeGrant), "instrument") => InstrumentsOf(form).Count > 1,
        (nameof(ProposeGrant), "price" or "priceBasis") => form.Pool?.Price is null,
        (nameof(ProposeRepurchase), "interestTo") => form.Plan?.Terms.Repurchase.Interest.To == InterestEnd.Stated,
        (nameof(ProposeRepurchase), "marketPrice") => form.Plan?.Grants.Any(g => g.Holdings.Any(h => h.Forfeits.Any(f => f.Basis == RepurchaseBasis.LowerOfMarket))) == true,
        (nameof(Published), "price") => !form.Is<ProposeTranche>(),
        (nameof(Published), "people") => form.Is<ProposeTranche>(),
        (nameof(Published), "amount") => form.Is<ProposeRepurchase>(),
        (nameof(AmendPlan), "resolution") => form.Plan?.ApprovedOn is not null,
        (nameof(Waive), "tranche") => form.Grant?.Instrument != Instrument.Type1,
        (nameof(RecordRepurchaseStep), "shareCapital") => !form.Linked.Contains("step") || form.Answers["step"] == RepurchaseStep.Cancelled.Code(),
        (nameof(UnitResult), "grade") => form.Plan?.Terms.Ratings.UnitGrades().Count > 0,
        (nameof(UnitResult), "attainment") => form.Plan?.Terms.Ratings.Unit?.Bands is not null,
        (_, "grade" or "others") when form.Plan is { } plan => plan.Terms.Ratings.PersonGrades().Count > 0,
        (_, "score") => form.Plan?.Terms.Ratings.Person?.Bands is not null,
        _ => true,
    };

    private static IReadOnlyList<Instrument> InstrumentsOf(Form form) =>
        form.Pool is not { } pool ? [] : pool.IsReserve ? form.Plan!.Terms.Reserve!.Instruments : [.. form.Plan!.Terms.Grants.Where(g => g.Id == pool.Id).Select(g => g.Instrument)];
}
