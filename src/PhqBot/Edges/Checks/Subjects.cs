namespace PhqBot.Edges.Checks;

/// <summary>What each line of the checks is about.</summary>
internal static class Subjects
{
    public const string Settings = "Settings";
    public const string DataFiles = "Data files";
    public const string Database = "Database";
    public const string PublicUrl = "Public URL";
    public const string Twilio = "Twilio";
    public const string Mail = "Mail";
    public const string Teams = "Teams";
    public const string Crisis = "Crisis resources";
    public const string OnCall = "Someone to alert";
    public const string Clinic = "Clinic";
    public const string Website = "Website";
    public const string Backup = "Backup";
    public const string Access = "Staff access";
    public const string SingleSignOn = "Single sign-on";
    public const string Ehr = "EHR";
    public const string Languages = "Languages";
}
