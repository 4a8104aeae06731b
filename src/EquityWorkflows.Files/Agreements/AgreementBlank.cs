namespace EquityWorkflows.Files;

/// <summary>One person's grant, from which an agreement's blanks are filled.</summary>
internal sealed record AgreementFacts(Company Company, Plan Plan, Grant Grant, Holding Holding, PersonalDetails Details)
{
    public RosterLine Person => Company.PersonOn(Holding.Person, Grant.On);

    public long Shares => SharesIn(null);

    public decimal Price => Plan.PriceOn(Grant, Grant.On);

    public PaymentAccount? Account => Company.AccountFor(Plan);

    public IEnumerable<Tranche> Tranches => Holding.Lots.Select(lot => Grant.Tranche(lot.Tranche));

    /// <summary>An ex-date may fall between the board's meeting and the grant date that it set.</summary>
    public long SharesIn(string? tranche) => Holding.Position(tranche: tranche).Granted + Holding.Position(Grant.On, tranche).Adjusted;
}

/// <summary>A name that a template may put in double braces, in either language. The figures are those of the grant date.</summary>
public sealed record AgreementBlank(Text Name)
{
    public static IReadOnlyList<AgreementBlank> All { get; } =
    [
        Of("公司名称", "company", f => f.Company.Listing?.FullName ?? f.Company.Name),
        Of("证券代码", "stock-code", f => f.Company.Listing?.StockCode),
        Of("计划名称", "plan", f => f.Plan.Terms.Name),
        Of("协议编号", "number", f => $"{f.Plan.Id}-{f.Grant.Id}-{f.Holding.Person}"),
        Of("姓名", "name", f => f.Person.Name),
        Of("工号", "id", f => f.Person.Id),
        Of("职务", "position", f => f.Person.Position),
        Of("所属单位", "unit", f => f.Person.Unit),
        Personal("证件类型", "document-kind", details => details.DocumentKind?.Name().Zh),
        Personal("证件号码", "document-number", details => details.DocumentNumber),
        Personal("证券账户", "securities-account", details => details.SecuritiesAccount),
        Personal("国籍", "nationality", details => details.KnownNationality),
        Of("激励工具", "instrument", f => f.Grant.Instrument.Name().Zh),
        Of("授予批次", "grant", f => PlanSetting.Part(f.Grant.Part, f.Grant.Round).Words()),
        Of("授予日", "granted-on", f => Prose.Day(f.Grant.On)),
        Of("授予数量", "shares", f => Show.Count(f.Shares)),
        Of("数量单位", "count-unit", f => CountUnit.Of(f.Grant.Instrument).One.Zh),
        Of("价格", "price", f => Show.Money(f.Price)),
        Of("价款总额", "amount", f => Show.Money(Rounding.Fen(f.Shares * f.Price))),
        Of("缴款截止日", "pay-by", f => f.Grant.PayBy is { } day ? Prose.Day(day) : "公司通知的日期"),
        Of("收款户名", "account-holder", f => f.Account?.Holder),
        Of("收款银行", "bank", f => f.Account?.Bank),
        Of("收款账号", "account-number", f => f.Account?.Number),
        Of("缴款识别码", "reference", f => PaymentReference.Of(f.Company, f.Plan, f.Grant, f.Holding.Person)),
        Of("分期安排", "schedule", f => string.Join('\n', f.Tranches.Select(tranche => Period(f, tranche)))) with
        {
            HasLines = true,
        },
        Of("考核条件", "conditions", f => string.Join('\n', Conditions(f))) with
        {
            HasLines = true,
        },
    ];

    /// <summary>Null where the record does not have it.</summary>
    internal Func<AgreementFacts, string?> Value { get; init; } = _ => null;

    /// <summary>It comes from the details that can be erased.</summary>
    internal bool IsPersonal { get; init; }

    internal bool HasLines { get; init; }

    internal static AgreementBlank? Find(string name) =>
        All.FirstOrDefault(blank => CellText.Fold(name) is var key && (key == blank.Name.Zh || key == blank.Name.En));

    private static AgreementBlank Of(string zh, string en, Func<AgreementFacts, string?> value) => new(new Text(zh, en)) { Value = value };

    private static AgreementBlank Personal(string zh, string en, Func<PersonalDetails, string?> value) =>
        Of(zh, en, f => value(f.Details)) with
        {
            IsPersonal = true,
        };

    private static string NameOf(AgreementFacts f, Tranche tranche) => $"第{Prose.Numeral(tranche.Index + 1)}个{f.Grant.Instrument.Release().Zh}期";

    private static string Period(AgreementFacts f, Tranche tranche)
    {
        var terms = f.Plan.TermsOf(f.Grant, tranche);
        var window = WindowWords.Of(f.Plan.Terms, [f.Grant.Instrument], f.Plan.SchedulesOf(f.Grant.Part)[tranche.Schedule], terms);
        Prose words = $"{NameOf(f, tranche)}：{window}；比例{Show.Percent(terms.Share)}，计{PlanSetting.Count(f.SharesIn(tranche.Id), f.Grant.Instrument)}。";
        return words.Words();
    }

    /// <summary>The company's conditions for each tranche, and then once those that are the same for all.</summary>
    private static IEnumerable<string> Conditions(AgreementFacts f) =>
        [
            .. f.Tranches.SelectMany(tranche =>
                ConditionWords
                    .OfTheCompany(f.Plan.TermsOf(f.Grant, tranche))
                    .Select((line, i) => (i == 0 ? NameOf(f, tranche) + "：" : new string('\u3000', line.Depth)) + Prose.Set(line.Text))
            ),
            .. ConditionWords.OfTheHolder(f.Company, f.Plan, f.Grant, f.Holding.Person, f.Grant.On).Select(Prose.Set),
        ];
}
