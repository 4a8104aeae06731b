namespace EquityWorkflows.Domain;

/// <summary>How long each step takes this company. All are trading days, except the notice of a shareholders' meeting.</summary>
/// <param name="BoardNotice">Eight always span the 10 days that 公司法 art. 123 gives a regular meeting.</param>
/// <param name="MeetingNotice">Calendar days. 公司法 art. 115 asks for 15, or 20 before the annual meeting.</param>
/// <param name="Payment">For holders to pay, or to ask to exercise.</param>
/// <param name="UnlockNotice">From the notice of an unlock to the unlock.</param>
public sealed record LeadTimes(
    int BoardNotice = 8,
    int MeetingNotice = 15,
    int Payment = 5,
    int CapitalCheck = 3,
    int Exchange = 5,
    int Registrar = 5,
    int UnlockNotice = 3,
    int Announcement = 2
);
