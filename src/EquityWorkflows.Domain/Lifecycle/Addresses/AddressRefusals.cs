namespace EquityWorkflows.Domain;

internal static class AddressRefusals
{
    public static Problem OwnAddress =>
        new(
            "own-address",
            new(
                "这会把一份权益交到您本人的邮箱，须由另一位董秘办成员确认。",
                "This would give an award to your own address, so another operator must confirm it."
            )
        );

    public static Problem NotWaiting =>
        new(
            "address-not-waiting",
            new("等待确认的不是这个邮箱，它可能又被修改过。请重新查看。", "This is not the address that waits; it may have been changed again. Look again.")
        );

    public static Problem CameWithAMerge =>
        new(
            "address-of-a-merge",
            new(
                "合并的两条记录原有不同的邮箱，只能保留一个。如合并有误，请冲销合并。",
                "The merged records had different addresses, and can keep only one. If the merge is wrong, reverse it."
            )
        );
}
