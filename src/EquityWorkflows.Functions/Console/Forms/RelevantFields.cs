namespace EquityWorkflows.Functions;

/// <summary>Leaves out the fields that the chosen plan, part or grant has no use for.</summary>
internal static class RelevantFields
{
    public static bool Include(Form form, Type record, string field) =>
        (record.Name, field) switch
        {
            (_, "on" or "despite") when form.IsOwn => false,
            (_, "despite") => form.Problems.Any(p => p.YieldsToFact) || form.Answers[field] is not null,
            (nameof(AcceptAgreement), "copy") => false,
            (nameof(SetMember), "replaces") => form.Answers[field] is not null,
            (nameof(SetAgreementTemplate), "instrument") => form.Plan?.Terms.Instruments.Count > 1,
            (nameof(DescribePlan), "selfExercise") => Uses(form, Instrument.Option),
            (nameof(ProposeGrant), "payBy") => InstrumentsOf(form).Contains(Instrument.Type1),
            (nameof(ProposeGrant), "instrument") => InstrumentsOf(form).Count > 1,
            (nameof(ProposeGrant), "price" or "priceBasis") => form.Pool?.Price is null,
            (nameof(ProposeRepurchase) or nameof(PastRepurchase), "interestTo") => form.Plan?.Terms.Repurchase.Interest.To == InterestEnd.Stated,
            (nameof(ProposeRepurchase), "marketPrice") => form.Plan?.Grants.Any(g =>
                g.Holdings.Any(h => h.Forfeits.Any(f => f.Basis == RepurchaseBasis.LowerOfMarket))
            ) == true,
            (_, "planFile") => form.EditedFile is null,
            (nameof(RecordShareholderApproval) or nameof(HistoryOutline), "classes") => form.Plan?.Terms.ClassMeetings is not null,
            (nameof(RecordValuation), "lockVolatility" or "lockRate" or "officerUnitValues") => form.Plan?.Terms.Grants.Any(g => g.Valuation?.Lock is not null)
                == true,
            (nameof(ProposeTranche), "ruling") => form is { Plan: { } ruled, Grant: { } grant }
                && grant.Tranches.Find(t => t.Id == form.Answers["tranche"]) is { } tranche
                && ruled.TermsOf(grant, tranche) is var terms
                && terms.Gate?.Evaluate(terms.Year, form.Company.Results) is { Ratio: null, Missing.Count: 0 },
            (nameof(SetRoster), "same" or "different") => form.Problems.Any(p => p.Code == "person-in-doubt")
                || form.Answers.AnyUnder(field)
                || form.Answers[field] is not null,
            (nameof(RecordPayments), "additional") => form.Plan?.Payments.Any(p => p.Grant == form.Grant?.Id) == true,
            (nameof(RecordPayments), "excess") => form.Problems.Any(p => p.Code == "invalid-payment") || form.Answers[field] is not null,
            (nameof(RecordCorporateAction), "replace") => !form.Company.Actions.IsEmpty,
            (nameof(Published), "price") => !form.Is<ProposeTranche>(),
            (nameof(Published), "people") => form.Is<ProposeTranche>(),
            (nameof(Published), "amount") => form.Is<ProposeRepurchase>(),
            (nameof(DecideDeparture), "departure") => form.Plan?.AwaitingCommittee.Count(id =>
                form.Company.Departures[id].Departure.Person == form.Answers["person"]
            ) > 1,
            (nameof(DecideIncident), "kind") => form.Plan?.OpenIncidents.Count > 1,
            (nameof(AmendPlan), "resolution") => form.Plan?.ApprovedOn is not null,
            (nameof(Waive), "tranche") => form.Grant?.Instrument != Instrument.Type1,
            (nameof(RecordRepurchaseStep), "shareCapital") => !form.Linked.Contains("step") || form.Answers["step"] == RepurchaseStep.Cancelled.Code(),
            (nameof(HistoryOutline), "instrument" or "priceBasis") when form.Plan?.Pools.Find(p => p.IsReserve) is not { Roster.Count: > 0 } => false,
            (nameof(HistoryOutline), "instrument") => form.Plan?.Terms.Reserve?.Instruments.Count > 1,
            (nameof(HistoryOutline), "priceBasis") => form.Plan?.Pools.Any(p => p.Price is null) == true,
            (nameof(HistoryOutline), "decisions") => form.Plan is { } plan
                && Enum.GetValues<LeaverReason>().Any(reason => plan.Terms.RuleFor(reason).Treatments.Count != 1),
            (nameof(HistoryOutline), "units") => form.Plan?.Terms.Ratings.AssessesUnits() == true,
            (nameof(HistoryOutline), "ratings") => form.Plan?.Terms.Ratings.AssessesPeople() == true,
            (nameof(HistoryOutline), "exercises") => Uses(form, Instrument.Option),
            (nameof(HistoryOutline), "repurchases") or (nameof(PastGrant), "paidOn") => Uses(form, Instrument.Type1),
            (nameof(PastGrant), "registeredOn") => Uses(form, Instrument.Type1, Instrument.Option),
            (nameof(PastTranche), "releasedOn") => Uses(form, Instrument.Type1, Instrument.Type2),
            (nameof(UnitResult) or nameof(PastUnit), "grade") => form.Plan?.Terms.Ratings.UnitGrades().Count > 0,
            (nameof(UnitResult) or nameof(PastUnit), "attainment") => form.Plan?.Terms.Ratings.Unit?.Bands is not null,
            (_, "grade" or "others") when form.Plan is { } plan => plan.Terms.Ratings.PersonGrades().Count > 0,
            (_, "score") => form.Plan?.Terms.Ratings.PersonScales().Any(scale => scale.Bands is not null) == true,
            _ => true,
        };

    public static bool IsUnit(Type record) => record == typeof(UnitResult) || record == typeof(PastUnit);

    private static bool Uses(Form form, params Instrument[] any) =>
        form.Plan?.Terms is { } terms && terms.Grants.Select(g => g.Instrument).Concat(terms.Reserve?.Instruments ?? []).Intersect(any).Any();

    private static IReadOnlyList<Instrument> InstrumentsOf(Form form) =>
        form.Pool is not { } pool ? []
        : pool.IsReserve ? form.Plan!.Terms.Reserve!.Instruments
        : [.. form.Plan!.Terms.Grants.Where(g => g.Id == pool.Id).Select(g => g.Instrument)];
}
