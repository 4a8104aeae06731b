namespace EquityWorkflows.Functions;

internal static partial class Labels
{
    private static (string, Label)[] OfSecurity() =>
        [
            L(
                "proposerDoesNotVote",
                "提请人不参加表决",
                "Whoever proposes does not vote",
                hint: H("兼任审批人的董秘办成员，不对自己提请的事项表决。", "An operator who is also an approver has no vote on their own request.")
            ),
            L(
                "secondPerson",
                "重要变更须第二人确认",
                "Key changes need a second person",
                hint: H(
                    "变更董秘办成员、审批人或缴款账户，放宽安全措施，关闭公司。由另一位董秘办成员确认，没有则由现任审批人确认。",
                    "Changing operators, approvers or the account to pay into, loosening these, or closing the company. Another operator confirms, or else a sitting approver."
                )
            ),
            L(
                "approversSignIn",
                "审批人须先登录",
                "Approvers sign in first",
                hint: H("仅凭审批邮件中的链接，看不到个人数据，也不能表决。", "The link in a request shows no personal figure and casts no vote by itself.")
            ),
            L(
                "companySignIn",
                "员工须用公司账号登录",
                "Staff use the company's sign-in",
                hint: H(
                    "适用于董秘办、财务、人力资源和审计；他们此前创建的 API 令牌和日历订阅须重新创建。激励对象和仅任审批人的仍可用邮件链接。",
                    "For operators, finance, HR and auditors, whose earlier API tokens and feeds must be made again. Participants and those who only approve keep emailed links."
                )
            ),
            L("safeguards", "安全措施", "Safeguards"),
            L("replaces", "成员", "Member"),
            L("IdentifyMember.email", "成员", "Member"),
            L("IdentifyMember.same", "是同一人或其关联方，须回避表决", "They are this person or related to them, and abstain"),
            L("addresses", "待确认的邮箱", "Addresses"),
            L("NewAddress.email", "新邮箱", "New address"),
            L("decline", "不予确认，恢复原邮箱", "Decline, and put the old addresses back"),
            L("DecideChange.change", "变更", "Change"),
            L("DecideChange.confirm", "是否确认", "Do you confirm it?"),
            L("CloseCompany.name", "输入公司名称以确认", "Type the company's name to confirm"),
        ];
}
