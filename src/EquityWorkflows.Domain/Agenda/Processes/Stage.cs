namespace EquityWorkflows.Domain;

public enum ProcessKind
{
    [Named("计划", "Plan")]
    Plan,

    [Named("60 日授予期限", "The 60 days")]
    GrantWindow,

    [Named("预留期限", "The reserve")]
    Reserve,

    [Named("期次", "Tranche")]
    Tranche,

    [Named("审批", "Approval")]
    Approval,

    [Named("回购注销", "Repurchase")]
    Repurchase,

    [Named("公司的每日提醒", "The company's reminders")]
    Reminders,
}

/// <summary>Where a process stands. Orchestration histories hold these numbers, so a value never changes; within a kind they rise.</summary>
public enum Stage
{
    [Named("等待股东会", "Awaiting the shareholders")]
    Draft = 10,

    [Named("进行中", "Under way")]
    Live = 11,

    [Named("等待授予", "Awaiting the grant")]
    AwaitingGrant = 20,

    [Named("等待登记", "Awaiting registration")]
    AwaitingRegistration = 21,

    [Named("等待公告", "Awaiting the announcement")]
    AwaitingAnnouncement = 22,

    [Named("尚未授予", "Not yet granted")]
    Reserved = 30,

    [Named("窗口未开启", "Window not yet open")]
    Locked = 40,

    [Named("等待董事会审议", "Awaiting the board")]
    AwaitingBoard = 41,

    [Named("等待办理", "Awaiting release")]
    Releasing = 42,

    [Named("等待表决", "Awaiting votes")]
    Voting = 50,

    [Named("留存工作簿", "Keeping the workbook")]
    KeepingWorkbook = 51,

    [Named("等待股东会", "Awaiting the shareholders")]
    AwaitingShareholders = 60,

    [Named("通知债权人", "Notifying creditors")]
    NotifyingCreditors = 61,

    [Named("等待付款", "Awaiting payment")]
    AwaitingPayment = 62,

    [Named("等待注销", "Awaiting cancellation")]
    AwaitingCancellation = 63,

    [Named("等待下一个提醒日", "Awaiting the next reminder")]
    Reminding = 70,

    [Named("已结束", "Finished")]
    Finished = 100,
}
