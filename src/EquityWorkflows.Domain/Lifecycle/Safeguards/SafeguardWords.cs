namespace EquityWorkflows.Domain;

internal static class SafeguardWords
{
    public static Text Of(Safeguards safeguards)
    {
        (bool IsOn, Text Name)[] all =
        [
            (safeguards.ProposerDoesNotVote, new("提请人不参加表决", "whoever proposes does not vote")),
            (safeguards.SecondPerson, new("重要变更须第二人确认", "key changes need a second person")),
            (safeguards.ApproversSignIn, new("审批人须先登录", "approvers sign in first")),
            (safeguards.CompanySignIn, new("员工须用公司账号登录", "staff use the company's sign-in")),
        ];
        return Array.Exists(all, own => own.IsOn) ? Text.List(all.Where(own => own.IsOn).Select(own => own.Name)) : new("全部关闭", "all off");
    }

    /// <summary>What an event would do, for whoever is asked to confirm it.</summary>
    public static Text? About(Company company, LedgerEvent happened, Context context) =>
        happened switch
        {
            MemberSet set => MemberSet(company, set.Member),
            MemberRemoved removed => MemberRemoved(company, removed.Email),
            MemberMoved moved => MemberMoved(company, moved),
            MemberIdentified said => MemberIdentified(company, said),
            ApproversSet set => ApproversSet(company, set),
            SafeguardsSet set => SafeguardsSet(company.Safeguards, set.Safeguards),
            PaymentAccountSet set => AccountSet(company, set),
            EntriesReversed reversal => AccountReversed(reversal, context.StateWith([reversal])),
            CompanyClosed closed => CompanyClosed(closed.Reason),
            _ => null,
        };

    private static Text SafeguardsSet(Safeguards was, Safeguards now) =>
        new($"将安全措施由“{Of(was).Zh}”改为“{Of(now).Zh}”。", $"Change the safeguards from \"{Of(was).En}\" to \"{Of(now).En}\".");

    private static Text AccountReversed(EntriesReversed reversal, Company after)
    {
        var left = string.Join("; ", after.PaymentAccounts.Values.Select(account => account.InALine()).DefaultIfEmpty("—"));
        return new(
            $"冲销第 {reversal.Numbers[0]} 条记录，缴款账户随之变为：{left}。",
            $"Reverse entry {reversal.Numbers[0]}, which leaves as the account to pay into: {left}."
        );
    }

    private static Text MemberSet(Company company, Member member)
    {
        var roles = Text.List(member.Roles.Select(role => role.Name()));
        Text interest = member switch
        {
            { Person: { } person } => new($"，就 {company.Who(person).Zh} 的计划回避表决", $", abstaining on the plans of {company.Who(person).En}"),
            _ when member.Roles.Contains(Role.Approver) => new("，不填关联的激励对象", ", with no participant named on their entry"),
            _ => Text.Plain(""),
        };
        return Sentence(new Text($"将 {member.Name}（{member.Email}）设为：{roles.Zh}", $"Make {member.Name} ({member.Email}): {roles.En}") + interest);
    }

    private static Text MemberRemoved(Company company, string email) =>
        new($"移除董秘办成员 {company.NameAt(email)}（{email}）。", $"Remove the operator {company.NameAt(email)} ({email}).");

    private static Text MemberMoved(Company company, MemberMoved moved) =>
        new($"将 {company.NameAt(moved.Was)} 的邮箱由 {moved.Was} 改为 {moved.Now}。", $"Move {company.NameAt(moved.Was)} from {moved.Was} to {moved.Now}.");

    private static Text MemberIdentified(Company company, MemberIdentified said)
    {
        var (member, person) = (company.NameAt(said.Email), company.Who(said.Person));
        return said.Same
            ? new(
                $"认定审批人 {member} 即激励对象 {person.Zh} 或其关联方，须回避表决。",
                $"Have the approver {member} abstain, as {person.En} or related to them."
            )
            : new($"认定审批人 {member} 与激励对象 {person.Zh} 无关，可以表决。", $"Let the approver {member} vote, as unrelated to {person.En}.");
    }

    private static Text ApproversSet(Company company, ApproversSet set)
    {
        Text Stage(ApprovalStage stage) =>
            Text.List(stage.Approvers.Select(email => Text.Plain($"{company.NameAt(email)} <{email}>")))
            + (stage.Quorum is { } quorum ? new($"（{quorum} 人同意即通过）", $" ({quorum} must approve)") : Text.Plain(""));
        var (steps, stages) = (Text.List(set.Steps.Select(step => step.Name())), Text.Join("；然后 ", "; then ", set.Policy.Stages.Select(Stage)));
        return Sentence(
            new Text($"将“{steps.Zh}”的审批人设为：", $"Set the approvers ({steps.En}) to: ")
                + stages
                + new Text($"；有效期 {set.Policy.LinkDays} 个工作日", $"; open for {set.Policy.LinkDays} working days")
        );
    }

    private static Text AccountSet(Company company, PaymentAccountSet set)
    {
        var account = string.Join(" · ", new[] { set.Account.InALine(), set.Account.Note }.OfType<string>());
        var plan = set.Plan is null
            ? new Text("各计划（已单独设置账户的除外）", "every plan that has none of its own")
            : Text.Plain(company.Plan(set.Plan).Terms.Name);
        return new($"将{plan.Zh}的缴款账户设为：{account}。", $"Set the account to pay into, for {plan.En}, to: {account}.");
    }

    private static Text CompanyClosed(string reason) => new($"关闭公司并申请删除，理由：{reason}。", $"Close the company, to be deleted: {reason}.");

    private static Text Sentence(Text words) => words + new Text("。", ".");
}
