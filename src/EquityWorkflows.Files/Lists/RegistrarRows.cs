using static EquityWorkflows.Domain.ListField;

namespace EquityWorkflows.Files;

/// <summary>Who is on each application to the registrar, and with how many.</summary>
internal static class RegistrarRows
{
    /// <summary>As registered; until then, what would be: type 1 stock as far as it is paid for.</summary>
    public static ListRows OfGrant(PlanSetting setting, Grant grant)
    {
        var (day, isStock) = (grant.RegisteredOn ?? setting.Today, grant.Instrument == Instrument.Type1);
        var price = setting.Plan.PriceOn(grant, day);
        long Payable(Holding holding) => isStock ? holding.PaidFor(price) : holding.Locked;
        var lines = grant.RegisteredOn is null
            ? [.. grant.Holdings.Select(holding => new PersonShares(holding.Person, Payable(holding)))]
            : RegistrationMatter.Registered(grant);
        var unpaid = grant.RegisteredOn is null ? grant.Holdings.Where(holding => Payable(holding) < holding.Locked) : [];
        return new([
            .. lines
                .Where(line => line.Shares > 0)
                .Select(line => Row(setting, grant, line, day, (Price, price), (Amount, isStock ? Rounding.Fen(line.Shares * price) : default(PrintCell)))),
        ])
        {
            Headings = { [Shares] = new($"本次授予{setting.Noun(grant.Instrument)}数量", "Granted") },
            Notes = ReportParts.AwaitingBoard(setting.Company, setting.Plan, day),
            LeftOut = [.. unpaid.Select(holding => (holding.Person, Unpaid(holding.Locked - Payable(holding))))],
        };
    }

    public static ListRows OfRelease(PlanSetting setting, Delivery delivery)
    {
        var (grant, day) = (delivery.Grant, delivery.On ?? setting.Today);
        var (awards, verb) = (new Awards(setting, grant), grant.Instrument.Release());
        var then = delivery.On is null ? grant : setting.PlanOn(day).Grant(grant.Id);
        ListRow Of(PersonShares line)
        {
            var holding = grant.Holdings.Of(line.Person);
            var held = delivery.HeldBefore(holding);
            return Row(
                setting,
                grant,
                line,
                day,
                (Granted, awards.Of(line.Person, day)),
                (Held, held),
                (Remaining, held - line.Shares),
                (Kept, then.Holdings.Of(line.Person).Lots.Sum(lot => lot.AwaitingReview())),
                (Price, delivery.Price),
                (Amount, grant.Instrument == Instrument.Type1 ? default(PrintCell) : Rounding.Fen(line.Shares * delivery.Price))
            );
        }

        return new([.. delivery.Lines.Select(Of)])
        {
            Headings = { [Held] = new($"持有尚未{verb.Zh}的数量", "Held before"), [Shares] = new($"本次申请{verb.Zh}的数量", $"To {verb.En}") },
            Notes =
            [
                new("持有数量仅指本次授予项下的权益，含待回购注销的股份。", "What is held is that of this grant alone, with any stock that awaits repurchase."),
                .. ReportParts.AwaitingBoard(setting.Company, setting.Plan, day),
            ],
            LeftOut = delivery.LeftOut,
        };
    }

    public static ListRows OfRepurchase(PlanSetting setting, Repurchase repurchase)
    {
        var (company, day) = (setting.Company, repurchase.DoneOn(RepurchaseStep.Cancelled) ?? setting.Today);
        var paid = repurchase.Lines.ToLookup(line => line.Person, line => line.Amount());
        var grants = setting
            .Plan.Grants.Where(grant => grant.Instrument == Instrument.Type1 && grant.RegisteredOn <= day)
            .Select(grant => new Awards(setting, grant))
            .ToList();
        var rows = CompletionMatter
            .Shares(setting, repurchase)
            .Select(own => new ListRow(
                own.Person,
                day,
                new()
                {
                    [Shares] = own.Shares,
                    [Granted] = grants.Sum(awards => awards.Of(own.Person, day)),
                    [Amount] = paid[own.Person].Sum(),
                }
            ));
        return new([.. rows])
        {
            Headings =
            {
                [Granted] = new("本次激励计划获授限制性股票数量", "Granted"),
                [Shares] = new("本次申请注销的限制性股票数量", "To cancel"),
                [Amount] = new("回购款", "Payment"),
            },
            Notes = ReportParts.AwaitingBoard(company, setting.Plan, day),
        };
    }

    public static ListRows OfCancellation(PlanSetting setting, IReadOnlyList<Loss> losses)
    {
        var day = losses[0].Stamp.On;
        ListRow Of(Grant grant, PersonShares line)
        {
            var left = grant.Holdings.Of(line.Person).Position(day).Outstanding;

            // What lapses on an ex-date does so in the old options, and what is left is in the new.
            return setting.Company.ChangesQuantityOn(day)
                ? Row(setting, grant, line, day, (Remaining, left)) with
                {
                    Unknown = [Held],
                    Doubt = new("当日除权，注销数量可能是除权前的数量", "Its day is an ex-date, so the number may be in the options of before it"),
                }
                : Row(setting, grant, line, day, (Held, left + line.Shares), (Remaining, left));
        }

        return new([
            .. losses.GroupBy(loss => (loss.Grant.Id, loss.Person), (key, own) => Of(own.First().Grant, new(key.Person, own.Sum(loss => loss.Shares)))),
        ])
        {
            Headings =
            {
                [Held] = new("持有尚未行权期权数量", "Held before"),
                [Shares] = new("本次申请注销期权数量", "To cancel"),
                [Remaining] = new("注销后剩余期权数量", "Left after"),
            },
            Notes =
            [
                new(
                    $"数量截至 {day.Iso()}，不含此后的行权、注销和调整。",
                    $"The figures are of {day.Iso()}, without later exercises, cancellations and adjustments."
                ),
            ],
        };
    }

    /// <summary>The options that were held on the ex-date, which a board that met ahead of it could not know. Figures list people only where quantities change.</summary>
    public static ListRows OfAdjustment(PlanSetting setting, AdjustmentFigures approved)
    {
        var day = approved.Action.ExDate;
        var figures = setting.Plan.Distributions.GetValueOrDefault(day, approved);
        IEnumerable<AdjustedLine> Unchanged(Grant grant) =>
            grant
                .Holdings.Select(holding => (holding.Person, Held: holding.Position(day.AddDays(-1)).Outstanding))
                .Select(own => new AdjustedLine(own.Person, own.Held, own.Held));
        var rows =
            from change in Options(setting, figures)
            let grant = setting.Plan.Grant(change.Grant)
            from line in change.Lines.Count > 0 ? change.Lines : Unchanged(grant)
            where line.Before > 0
            select Row(setting, grant, new(line.Person, line.After), day, (Held, line.Before), (PriceBefore, change.PriceBefore), (Price, change.PriceAfter));
        return new([.. rows])
        {
            Headings =
            {
                [Held] = new("调整前尚未行权期权数量", "Options before"),
                [Shares] = new("调整后尚未行权期权数量", "Options after"),
                [PriceBefore] = new("调整前行权价格", "Price before"),
                [Price] = new("调整后行权价格", "Price after"),
            },
            Notes =
            [
                day > setting.Today
                    ? new(
                        "除权日未到。此前如有行权或注销，请在除权日重新下载。",
                        "The ex-date is still to come. Save this again on that day if options are exercised or cancelled before it."
                    )
                    : new(
                        $"数量截至除权日 {day.Iso()}，不含此后的行权和注销。",
                        $"The figures are of the ex-date, {day.Iso()}, without later exercises and cancellations."
                    ),
            ],
        };
    }

    /// <summary>The options that the registrar carried on the ex-date.</summary>
    public static IEnumerable<GrantAdjustment> Options(PlanSetting setting, AdjustmentFigures figures) =>
        figures.Grants.Where(change =>
            setting.Plan.Grants.Find(grant => grant.Id == change.Grant) is { Instrument: Instrument.Option } grant && grant.RegisteredOn < figures.Action.ExDate
        );

    public static ListRow Row(PlanSetting setting, Grant grant, PersonShares line, DateOnly day, params (ListField Field, PrintCell Cell)[] cells) =>
        new(
            line.Person,
            day,
            new(cells.Select(own => KeyValuePair.Create(own.Field, own.Cell)))
            {
                [Shares] = line.Shares,
                [ListField.Batch] = setting.Plan.NameOf(grant),
                [Form] = grant.Instrument.Name(),
                [GrantedOn] = grant.On,
            }
        );

    private static Text Unpaid(long shares) => new($"{Show.Count(shares)} 股尚未缴款", $"{Show.Count(shares)} shares are not paid for");
}
