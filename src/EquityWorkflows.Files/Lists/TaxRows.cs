using static EquityWorkflows.Domain.ListField;

namespace EquityWorkflows.Files;

/// <summary>Who is on each form for the tax office. The tax is that of the withholding workbook.</summary>
internal static class TaxRows
{
    private static readonly Text Unconfirmed = new(
        "各地表样不一，本表的列未经核对官方表样，请按主管税务机关的要求调整。",
        "These columns are not checked against an official form. Set them as the tax office asks."
    );

    private static readonly Text AsRegistered = new(
        "数量和价格已按授予日至登记日之间的权益分派调整。",
        "Quantities and prices follow the distributions between the grant and its registration."
    );

    /// <summary>As registered where it has been, and otherwise as granted.</summary>
    public static ListRows OfGrant(PlanSetting setting, Grant grant)
    {
        var (company, plan, day) = (setting.Company, setting.Plan, grant.RegisteredOn ?? grant.On);
        var lines = grant.RegisteredOn is null
            ? [.. grant.Holdings.Select(holding => new PersonShares(holding.Person, holding.Position().Granted))]
            : RegistrationMatter.Registered(grant);
        var close = grant.RegisteredOn is { } registered ? CloseOn(company, registered) : null;
        ListRow Of(PersonShares line)
        {
            var opens = grant.Holdings.Of(line.Person).Lots.Min(lot => plan.Window(grant, grant.Tranche(lot.Tranche), company.Calendar)?.Opens);
            var row = RegistrarRows.Row(
                setting,
                grant,
                line,
                day,
                (Price, plan.PriceOn(grant, day)),
                (FirstOpens, opens),
                (RegisteredOn, grant.RegisteredOn),
                (RegistrationClose, close)
            );
            return Lacking(row, [FirstOpens, .. grant.Instrument == Instrument.Type1 ? [RegisteredOn, RegistrationClose] : Array.Empty<ListField>()]);
        }

        return new([.. lines.Where(line => line.Shares > 0).Select(Of)])
        {
            Headings = { [Shares] = new("授予股数", "Granted"), [Price] = new("授予（行权）价格", "Price") },
            Notes = plan.PriceOn(grant, day) == grant.GrantPrice && grant.Position(day).Adjusted == 0 ? [Unconfirmed] : [Unconfirmed, AsRegistered],
        };
    }

    public static ListRows OfReleases(PlanSetting setting, Batch batch)
    {
        var entries = batch.Releases.Select(release => release.Entry).ToHashSet();
        var lines = IncomeTax.Of(setting.Company, batch.On.Year).Where(line => entries.Contains(line.Release.Entry) && line.Shares > 0).ToList();
        var awards = batch.Releases.Select(release => release.Grant).Distinct().ToDictionary(id => id, id => new Awards(setting, setting.Plan.Grant(id)));
        return new([.. lines.Select(line => Deferred(setting, line, awards[line.Release.Grant]))])
        {
            Headings =
            {
                [Shares] = new("本批次行权（解禁）股数", "Shares released"),
                [Price] = new("行权价", "Exercise price"),
                [Granted] = new("总股票数", "Shares in all"),
                [Amount] = new("本批次出资额", "Cost"),
            },
            Notes = [Unconfirmed, .. Caveats(lines)],
        };
    }

    /// <summary>One row for each person and month, under all the company's plans, since a year's releases are taxed together.</summary>
    public static ListRows OfMonths(PlanSetting setting, Batch batch)
    {
        var company = setting.Company;
        var months = batch.Releases.Select(release => MonthEnds.Of(release.On)).Distinct().Order().ToList();
        var year = IncomeTax.Of(company, batch.On.Year).Where(line => line.Shares > 0).ToList();
        var rows =
            from month in months
            from own in year.GroupBy(line => company.Identity(line.Person))
            let now = own.Where(line => MonthEnds.Of(line.Release.On) == month).ToList()
            where now.Count > 0
            select OfMonth(company, own.Key, month, now, [.. own.Where(line => MonthEnds.Of(line.Release.On) < month)]);
        return new([.. rows])
        {
            Headings = { [Shares] = new("本期股数", "Shares") },
            Notes =
            [
                Unconfirmed,
                new(
                    "已缴税额只计已登记缴纳的部分。各任职单位分别申报的，请加上“所属单位”一列。",
                    "Only tax that is on record as paid counts as paid. Add the unit's column if each employer files."
                ),
                .. Caveats(year),
            ],
        };
    }

    private static ListRow OfMonth(Company company, string person, DateOnly month, List<TaxLine> now, List<TaxLine> earlier)
    {
        static decimal? Sum(List<TaxLine> lines, Func<TaxLine, decimal?> part) => lines.Aggregate((decimal?)0, (sum, line) => sum + part(line));
        Dictionary<ListField, PrintCell> cells = new()
        {
            [Shares] = now.Sum(line => line.Shares),
            [Income] = Sum(now, line => line.Income),
            [Tax] = Sum(now, line => line.Tax),
            [EarlierIncome] = Sum(earlier, line => line.Income),
            [EarlierTax] = Sum(earlier, line => line.Tax),
            [EarlierTaxPaid] = Sum(earlier, line => line.Tax - company.UnpaidOf(line)),
        };
        return Lacking(new(person, now[^1].Release.On, cells) { Section = new($"{month.Year} 年 {month.Month} 月", month.Iso()[..7]) }, [.. cells.Keys]);
    }

    private static ListRow Deferred(PlanSetting setting, TaxLine line, Awards awards)
    {
        var (grant, day) = (setting.Plan.Grant(line.Release.Grant), line.Release.On);
        var (holding, hired) = (grant.Holdings.Of(line.Person), setting.Company.Person(line.Person).HiredOn);
        var awarded = awards.Of(line.Person, day);
        (ListField, PrintCell)[] own =
            grant.Instrument == Instrument.Type1
                ?
                [
                    (RegisteredOn, grant.RegisteredOn),
                    (RegistrationClose, line.RegistrationClose is { } close ? Math.Round(close, 4, MidpointRounding.AwayFromZero) : default(PrintCell)),
                    (Subscribed, new TaxableIncome(setting.Company, line.Release).PaidInAll(holding, awarded)),
                    (Granted, awarded),
                ]
                : [(Price, line.Release.Price)];

        // After a departure or a change of post, the record cannot say how long the employment ran.
        var left = setting.Company.Departures.Values.Where(known =>
            known.Departure.Person == line.Person && known.Departure.On < day && !(known.Departure.On < hired)
        );
        var months =
            hired is { } since && !left.Any() ? MonthEnds.Between(since, day) - (since.AddMonths(MonthEnds.Between(since, day)) > day ? 1 : 0) : (int?)null;
        var row = RegistrarRows.Row(
            setting,
            grant,
            new(line.Person, line.Shares),
            day,
            [.. own, (MonthsEmployed, months), (Day, day), (Close, line.Close), (Amount, line.Cost), (Income, line.Income), (Tax, line.Tax)]
        );
        return Lacking(row, [.. row.Cells.Keys]);
    }

    private static ListRow Lacking(ListRow row, ListField[] needed) =>
        row with
        {
            Unknown = [.. needed.Where(field => row.Cells[field] is { Number: null, Date: null } cell && cell.Words(Language.Zh) is null)],
        };

    private static IEnumerable<Text> Caveats(List<TaxLine> lines) =>
        [
            .. lines
                .Select(line => line.Unknown)
                .OfType<Text>()
                .Distinct()
                .Select(why => why + new Text("，相应金额留空。", ", so amounts that rest on it are blank.")),
            .. lines.Exists(line => line.RegistrationClose is not null)
                ?
                [
                    new(
                        "登记日市价和总股票数按工作台的个税规则折算了此后的送转股。",
                        "The close at registration and the whole grant follow later bonus issues, as the tax rules on record say."
                    ),
                ]
                : Array.Empty<Text>(),
        ];

    private static decimal? CloseOn(Company company, DateOnly day) =>
        company.Closes.TryGetValue(company.Calendar.TradingDayOnOrBefore(day), out var close) ? close : null;
}
