namespace EquityWorkflows.Domain;

internal static class TrancheAgendaWords
{
    public static Text Refund => new("：退还多缴款项", ": refund what was overpaid");

    public static Text CollectShortfall => new("：收取少缴款项", ": collect what was underpaid");

    public static Text Owed(decimal yuan) => new($"共 {Show.Money(yuan)} 元。", $"{Show.Money(yuan)} is owed.");

    public static Text NeedsRuling =>
        new(
            "业绩已齐备，但按计划无法判断公司层面条件。提请时须填写董事会认定的比例及理由。",
            "The results are in, and the plan cannot decide the company gate. Propose it with the board's ruling and its reason."
        );

    public static Text InputsMissing => new("尚缺考核数据。", "Inputs are still missing.");

    public static Text WhatIsLeftIs(Text lost) => new($"期满未办理的部分将{lost.Zh}。", $"What is left when the window closes is {lost.En}.");

    public static Text WindowOpens => new("：窗口开启", ": the window opens");

    public static Text BoardDecides => new("董事会审议考核结果", "the board decides the result");

    public static Text RegisterRelease(Text release) => new($"办理{release.Zh}", $"register the shares that {release.En}");

    public static Text Pay(Text release) => new($"缴纳{release.Zh}款", "pay for your shares");

    public static Text RecordPayments => new("登记缴款", "record the payments");

    public static Text Exercise => new("在到期前行权", "exercise before the options expire");

    public static Text PayOutDividends => new("：支付代管的现金分红", ": pay out the dividends that were held back");

    public static Text DividendsOverpaid(decimal yuan) =>
        new($"按现有记录多付了 {Show.Money(yuan)} 元，收回后登记。", $"On the facts {Show.Money(yuan)} too much was paid. Record it once it is recovered.");

    public static Text DividendsDue(decimal yuan) =>
        new($"已解除限售的股份应得 {Show.Money(yuan)} 元（税前）。", $"{Show.Money(yuan)} is due on the unlocked shares, before tax.");

    public static Text ReviewTerms => new("董事、高管留存的部分待任期考核", "what directors and officers keep awaits the review of their term");

    public static Text TakeWhatIsApproved => new("已获批准的权益须在期限内办理", "Take what is approved before your time runs out");

    public static Text ImportExercises => new("导入券商的自主行权明细", "import the broker's statement of exercises");

    public static Text WhatIsLeftThenIs(Text lost) => new($"届时未办理的部分将{lost.Zh}。", $"What is left after that day is {lost.En}.");

    public static Text OpensTooLate(DateOnly lastDay, DateOnly opens, Text lost) =>
        new(
            $"离职后的办理期限于 {lastDay.Iso()} 届满，而窗口于 {opens.Iso()} 才开启，已获批准的部分将{lost.Zh}",
            $"their time runs out on {lastDay.Iso()}, before the window opens on {opens.Iso()}, so what was approved will be {lost.En}"
        );

    public static Text NeverOpens(DateOnly closes) =>
        new(
            $"：本期于 {closes.Iso()} 结束，早于其可以开始之日，没有可办理的日子。须经股东会变更计划，否则本期失效",
            $" closes on {closes.Iso()}, before it can open. It is lost unless the shareholders amend the plan"
        );
}
