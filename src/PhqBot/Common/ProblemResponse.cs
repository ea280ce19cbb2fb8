namespace PhqBot.Common;

/// <summary>A refusal in the form that the request's path calls for: a page, FHIR or problem details.</summary>
internal delegate IResult ProblemResponse(HttpRequest request, int status, string detail);
