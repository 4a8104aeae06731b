namespace EquityWorkflows.Domain;

/// <summary>A kind of paper or filing that goes with a plan's steps. A company can switch each off.</summary>
public enum Formality
{
    [Named("薪酬与考核委员会出具意见", "The committee's opinion")]
    CommitteeOpinion,

    [Named("律师出具法律意见书", "Counsel's opinion")]
    CounselOpinion,

    [Named("取得国资监管机构批复", "State-asset approval")]
    StateApproval,

    [Named("发出股东会通知", "Notice of the shareholders' meeting")]
    MeetingNotice,

    [Named("验资", "Capital verification")]
    CapitalCheck,

    [Named("披露解除限售上市流通公告", "Notice before the unlock")]
    UnlockNotice,

    [Named("作废或注销的审议、公告和登记", "The board, announcement and registrar for what has lapsed")]
    Cancellation,

    [Named("披露季度自主行权结果", "Quarterly notice of self-exercise")]
    SelfExerciseNotice,

    [Named("向主管税务机关报送资料", "Papers for the tax office")]
    TaxOffice,

    [Named("报送内幕信息知情人档案", "File the insider list")]
    InsiderList,

    [Named("办理外籍员工股权激励外汇登记", "Foreign-exchange registration for foreign staff")]
    ForeignStaff,

    [Named("办理工商变更登记", "Register the change of capital")]
    BusinessRegistration,
}
