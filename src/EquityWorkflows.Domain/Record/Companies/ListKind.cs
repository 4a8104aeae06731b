namespace EquityWorkflows.Domain;

/// <summary>A list of people for the registrar or the tax office.</summary>
public enum ListKind
{
    [Named("授予登记明细表", "Registrar: the grant")]
    Grant,

    [Named("股份登记明细表", "Registrar: the release")]
    Release,

    [Named("回购注销明细表", "Registrar: the repurchase")]
    Repurchase,

    [Named("期权注销明细表", "Registrar: cancelled options")]
    Cancellation,

    [Named("期权调整明细表", "Registrar: adjusted options")]
    Adjustment,

    [Named("股权激励情况报告表", "Tax office: report of the grant")]
    TaxReport,

    [Named("个人所得税延期纳税备案表", "Tax office: deferral")]
    TaxDeferral,

    [Named("个人股权激励收入申报明细", "Tax office: the month's withholding")]
    TaxWithholding,
}

public enum ListField
{
    [Named("序号", "Number")]
    Serial,

    [Named("工号", "Employee id")]
    Id,

    [Named("姓名", "Name")]
    Name,

    [Named("是否为董事或高级管理人员", "Director or officer")]
    Officer,

    [Named("职务", "Position")]
    Post,

    [Named("所属单位", "Unit")]
    Unit,

    [Named("证件类型", "Kind of document")]
    DocumentKind,

    [Named("证件号码", "Document number")]
    DocumentNumber,

    [Named("国籍", "Nationality")]
    Nationality,

    [Named("证券账户号码", "Securities account")]
    SecuritiesAccount,

    [Named("托管单元编码", "Custody unit")]
    Custodian,

    [Named("证券代码", "Stock code")]
    StockCode,

    [Named("授予批次", "Grant")]
    Batch,

    [Named("股权激励形式", "Instrument")]
    Form,

    [Named("本次数量", "Quantity")]
    Shares,

    [Named("获授数量", "Granted")]
    Granted,

    [Named("办理前持有数量", "Held before")]
    Held,

    [Named("办理后剩余数量", "Left after")]
    Remaining,

    [Named("留至任期考核的数量", "Kept for the term's review")]
    Kept,

    [Named("价格", "Price")]
    Price,

    [Named("调整前价格", "Price before")]
    PriceBefore,

    [Named("金额", "Amount")]
    Amount,

    [Named("实际出资总额", "Paid for the whole grant")]
    Subscribed,

    [Named("授予日", "Grant date")]
    GrantedOn,

    [Named("股票登记日", "Registered on")]
    RegisteredOn,

    [Named("可行权（解禁）日", "First window opens")]
    FirstOpens,

    [Named("行权（解禁）日", "Released on")]
    Day,

    [Named("行权（解禁）日市价", "Close on the day")]
    Close,

    [Named("股票登记日市价", "Close at registration")]
    RegistrationClose,

    [Named("任职受雇月数", "Months employed")]
    MonthsEmployed,

    [Named("本期股权激励收入", "Income")]
    Income,

    [Named("本年累计股权激励收入（不含本月）", "Income earlier in the year")]
    EarlierIncome,

    [Named("本年此前已计税额", "Tax assessed earlier in the year")]
    EarlierTax,

    [Named("本年累计已缴税额", "Tax paid earlier in the year")]
    EarlierTaxPaid,

    [Named("本期应纳税额", "Tax")]
    Tax,

    [Named("固定内容或空列", "Fixed words, or an empty column")]
    Fixed,
}
